import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import type { Operation, Option, Page } from '@remise/contracts';
import { Api, problemOf } from '../core/api';
import { texts } from '../core/texts';
import { FIELD_LOOK, FIELD_STYLES, Field, Unreadable } from './field';

const SHOWN = 30;

const t = texts({
  choose: {
    de: 'Bitte einen Eintrag aus der Liste wählen.',
    en: 'Choose an entry from the list.',
    fr: 'Choisissez une entrée de la liste.',
  },
  nothing: { de: 'Nichts gefunden', en: 'Nothing found', fr: 'Aucun résultat' },
  more: {
    de: 'Tippen Sie, um weitere zu finden',
    en: 'Type to find more',
    fr: 'Tapez pour en trouver d’autres',
  },
});

/** Chooses a record by its name, searching on the server. The control holds its id, or null. */
@Component({
  selector: 'rm-picker',
  imports: [MatInputModule, MatAutocompleteModule, MatIcon, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <input
        #box
        matInput
        [matAutocomplete]="panel"
        [formControl]="inner"
        [required]="required()"
        [errorStateMatcher]="matcher"
        (focus)="focused($event)"
        (click)="offer()"
        (keydown.arrowdown)="offer()"
        (keydown.alt.arrowdown)="offer()"
        (input)="search(box.value)"
      />
      <mat-icon matIconSuffix>search</mat-icon>
      <mat-autocomplete
        #panel
        autoActiveFirstOption
        [displayWith]="nameOf"
        (optionSelected)="picked.emit($event.option.value)"
        (closed)="tidy()"
      >
        @for (option of found(); track option.id) {
          <mat-option [value]="option">{{ option.name }}</mat-option>
        }
        @if (note()) {
          <mat-option disabled>{{ note() }}</mat-option>
        }
      </mat-autocomplete>
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
      <mat-error>{{ error() }}</mat-error>
    </mat-form-field>
  `,
  styles: FIELD_STYLES,
})
export class PickerField extends Field<string | null, Option | string> {
  /** A list operation whose items have an `id` and a `name`. */
  readonly options = input.required<Operation>();
  /** More input for that operation. */
  readonly filter = input<object>({});
  /** The name of the record that the control starts with. */
  readonly chosenName = input<string | null | undefined>('');
  readonly picked = output<Option>();

  protected readonly found = signal<readonly Option[]>([]);
  protected readonly note = signal('');
  protected readonly nameOf = (option: Option | null): string => option?.name ?? '';
  private readonly api = inject(Api);
  private chosen?: Option;
  private searches = 0;

  constructor() {
    super();
    effect(() => {
      if (this.chosenName())
        untracked(() => this.inner.setValue(this.show(this.control().value), { emitEvent: false }));
    });
  }

  /** A dialog puts the focus here as it opens. The list would cover its form, and so waits. */
  protected focused({ relatedTarget }: FocusEvent): void {
    if (this.searches > 0 || (relatedTarget as Element | null)?.closest('form'))
      void this.search('');
  }

  protected offer(): void {
    if (this.searches === 0) void this.search('');
  }

  protected async search(q: string): Promise<void> {
    const turn = ++this.searches;
    try {
      const { items, total } = (await this.api.call(this.options(), {
        ...this.filter(),
        q,
        limit: SHOWN,
      })) as Page<Option>;
      if (turn !== this.searches) return;
      this.found.set(items);
      this.note.set(total === 0 ? t.nothing : total > SHOWN ? t.more : '');
    } catch (error) {
      this.note.set(problemOf(error).detail);
    }
  }

  protected override show(id: string | null): Option | null {
    if (!id) return null;
    return this.chosen?.id === id ? this.chosen : { id, name: this.chosenName() ?? '' };
  }

  protected override read(shown: Option | string | null): string | null | Unreadable {
    if (!shown) return null;
    if (typeof shown === 'string') return new Unreadable(t.choose);
    this.chosen = shown;
    return shown.id;
  }
}
