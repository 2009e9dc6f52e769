import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { linkedSignal } from '@angular/core';
import { FormControl } from '@angular/forms';
import type { Operation, Option } from '@remise/contracts';
import { KIT, WORDS } from '../../../kit';
import { Field } from '../../../kit/fields/field';

/** Chooses several records with a picker. The control holds their ids. */
@Component({
  selector: 'rm-many',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight wide' },
  template: `
    <rm-picker
      [control]="next"
      [label]="label()"
      [hint]="hint()"
      [options]="options()"
      [filter]="filter()"
      (picked)="add($event)"
    />
    @if (picked().length) {
      <div class="row">
        @for (option of picked(); track option.id) {
          <button
            matButton="tonal"
            type="button"
            [attr.aria-label]="words.remove + ': ' + option.name"
            (click)="drop(option)"
          >
            {{ option.name }}<mat-icon iconPositionEnd>close</mat-icon>
          </button>
        }
      </div>
    }
    @if (error()) {
      <p class="note bad" role="alert">{{ error() }}</p>
    }
  `,
})
export class ManyField extends Field<string[]> {
  readonly options = input.required<Operation>();
  readonly filter = input<object>({});
  /** The records that the control starts with. */
  readonly chosen = input<readonly Option[] | undefined>();
  protected readonly words = WORDS;
  protected readonly picked = linkedSignal(() => this.chosen() ?? []);
  protected readonly next = new FormControl<string | null>(null);

  protected add(option: Option): void {
    this.hold([...this.picked().filter(({ id }) => id !== option.id), option]);
    this.next.setValue(null);
  }

  protected drop(option: Option): void {
    this.hold(this.picked().filter((other) => other !== option));
  }

  private hold(options: Option[]): void {
    this.picked.set(options);
    this.inner.setValue(options.map(({ id }) => id));
  }
}
