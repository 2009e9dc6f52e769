import { ChangeDetectionStrategy, Component, type Signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { KIT, dialogData, type Choice } from '../../kit';

interface Selection<Id> {
  readonly heading: string;
  readonly hint?: string;
  readonly choices: Signal<readonly Choice<Id>[] | undefined>;
  readonly chosen: readonly Id[];
  readonly save: (ids: Id[]) => Promise<unknown>;
}

/** Ticks some of a short list: a user's roles or functions, or a function's qualifications. */
@Component({
  imports: [KIT, MatCheckbox],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.heading" [form]="chosen" [save]="save">
      @if (data.hint) {
        <p class="muted">{{ data.hint }}</p>
      }
      <div class="wide">
        @for (choice of data.choices(); track choice.id) {
          <mat-checkbox
            [checked]="chosen.value.includes(choice.id)"
            [disabled]="!!choice.disabled"
            (change)="tick(choice.id, $event.checked)"
            >{{ choice.name }}</mat-checkbox
          >
        }
      </div>
    </rm-form-dialog>
  `,
  styles: 'div { columns: 260px } mat-checkbox { display: block; break-inside: avoid }',
})
export class SelectionDialog<Id> {
  readonly data = dialogData<Selection<Id>>();
  protected readonly chosen = new FormControl(this.data.chosen, { nonNullable: true });

  /** What is not on offer, such as an inactive function, stays as it is. */
  readonly save = (): Promise<unknown> => this.data.save([...this.chosen.value]);

  protected tick(id: Id, isOn: boolean): void {
    const others = this.chosen.value.filter((other) => other !== id);
    this.chosen.setValue(isOn ? [...others, id] : others);
    this.chosen.markAsDirty();
  }
}
