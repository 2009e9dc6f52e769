import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import type { Operation, Option } from '@remise/contracts';
import { WORDS } from '../core/texts';
import { Field } from './field';
import { PickerField } from './picker-field';

/** Chooses several records by their names. The control holds their ids. */
@Component({
  selector: 'rm-multi-picker',
  imports: [MatButton, MatIcon, PickerField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <rm-picker
      [control]="next"
      [label]="label()"
      [hint]="hint()"
      [required]="required()"
      [options]="options()"
      [filter]="filter()"
      (picked)="add($event)"
    />
    @if (error()) {
      <p class="note bad" role="alert">{{ error() }}</p>
    }
    <div class="row" [hidden]="control().value.length === 0">
      @for (id of control().value; track id) {
        <button
          matButton="tonal"
          type="button"
          [attr.aria-label]="words.remove + ': ' + nameOf(id)"
          (click)="remove(id)"
        >
          {{ nameOf(id) }}<mat-icon iconPositionEnd>close</mat-icon>
        </button>
      }
    </div>
  `,
})
export class MultiPickerField extends Field<string[]> {
  readonly options = input.required<Operation>();
  readonly filter = input<object>({});
  /** The names of the records that the control starts with. */
  readonly known = input<readonly Option[]>();

  protected readonly words = WORDS;
  protected readonly next = new FormControl<string | null>(null);
  private readonly picked = signal<readonly Option[]>([]);

  protected nameOf(id: string): string | undefined {
    return [...this.picked(), ...(this.known() ?? [])].find((option) => option.id === id)?.name;
  }

  protected add(option: Option): void {
    this.picked.update((options) => [...options, option]);
    this.inner.setValue([...new Set([...this.control().value, option.id])]);
    this.next.setValue(null);
  }

  protected remove(id: string): void {
    this.inner.setValue(this.control().value.filter((other) => other !== id));
  }
}
