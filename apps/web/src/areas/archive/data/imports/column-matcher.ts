import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import type { Mapping, Preview } from '@remise/contracts/data/imports';
import type { SheetFields } from '@remise/contracts/data/sheets';
import { KIT, filled, say } from '../../../../kit';
import { Choose } from '../choose';
import { t } from './texts';

const NAMED_LEFT_OUT = 12;

/** For each field, the file's column and its unit. */
@Component({
  selector: 'rm-column-matcher',
  imports: [KIT, Choose],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.columns">
      @if (shown().length < mapping().length) {
        <button actions matButton (click)="showsAll.set(true)">{{ t.moreFields }}</button>
      }
      <div class="pairs">
        @for (entry of shown(); track entry.field) {
          <div class="pair">
            <rm-choose
              class="grow"
              clearable
              [label]="entry.label"
              [value]="entry.column"
              [choices]="columns()"
              [hint]="entry.example"
              (chosen)="change(entry.field, { column: $event, unit: undefined })"
            />
            @if (entry.column !== null && entry.units.length > 1) {
              <rm-choose
                class="unit"
                [label]="t.unit"
                [value]="entry.unit ?? entry.units[0]?.id"
                [choices]="entry.units"
                (chosen)="change(entry.field, { unit: $event })"
              />
            }
          </div>
        }
      </div>
      @if (leftOut(); as names) {
        <p class="small muted">{{ t.leftOut | fill: { names } }}</p>
      }
      <ng-content />
    </rm-card>
  `,
  styles: `
    .pairs {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 280px), 1fr));
      gap: 16px;
    }
    .pair {
      display: flex;
      gap: 6px;
    }
    .unit {
      width: 100px;
    }
  `,
})
export class ColumnMatcher {
  readonly fields = input.required<SheetFields>();
  readonly preview = input.required<Preview>();
  readonly matched = output<Mapping[]>();

  protected readonly t = t;
  protected readonly showsAll = signal(false);
  /** Holds a correction until its preview arrives, so that a quick second one builds on it. */
  protected readonly mapping = linkedSignal(() => this.preview().settings.mapping ?? []);
  protected readonly columns = computed(() =>
    this.preview().columns.map(({ header }, id) => ({
      id,
      name: header || filled(t.column, { number: id + 1 }),
    })),
  );
  /** The first two fields are what names a record, so they show even without a column. */
  protected readonly shown = computed(() =>
    this.mapping()
      .filter(({ column }, index) => this.showsAll() || column !== null || index < 2)
      .map((entry) => {
        const field = this.fields()[entry.field];
        return {
          ...entry,
          label: field ? say(field.label) : entry.field,
          example: this.preview().columns[entry.column ?? -1]?.example,
          units: Object.keys(field?.units ?? {}).map((id) => ({ id, name: id })),
        };
      }),
  );
  protected readonly leftOut = computed(() => {
    const names = this.columns()
      .filter(({ id }) => !this.mapping().some(({ column }) => column === id))
      .map(({ name }) => name);
    const more = names.length - NAMED_LEFT_OUT;
    return names.slice(0, NAMED_LEFT_OUT).join(', ') + (more > 0 ? ` … (+${more})` : '');
  });

  protected change(field: string, change: Partial<Mapping>): void {
    this.showsAll.update((all) => all || change.column === null);
    this.mapping.update((all) =>
      all.map((entry) => (entry.field === field ? { ...entry, ...change } : entry)),
    );
    this.matched.emit(this.mapping());
  }
}
