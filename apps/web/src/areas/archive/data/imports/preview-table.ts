import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import type { Preview, PreviewRow } from '@remise/contracts/data/imports';
import { headerOf, type SheetFields } from '@remise/contracts/data/sheets';
import { KIT, LANGUAGE } from '../../../../kit';
import { t } from './texts';

const OUTCOMES: PreviewRow['outcome'][] = ['refused', 'changed', 'created'];

@Component({
  selector: 'rm-preview-table',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let counts = preview().counts;
    <rm-card [heading]="t.preview">
      <div class="row">
        @for (outcome of outcomes(); track outcome) {
          <button
            [matButton]="outcome === shown() ? 'tonal' : 'outlined'"
            [attr.aria-pressed]="outcome === shown()"
            (click)="wanted.set(outcome)"
          >
            {{ t.outcomes[outcome] }}: {{ counts[outcome] | amount }}
          </button>
        }
        <span class="muted">{{ t.outcomes.unchanged }}: {{ counts.unchanged | amount }}</span>
      </div>
      @if (shown(); as outcome) {
        <div class="scrolls" tabindex="0" role="region" [attr.aria-label]="t.preview">
          <table class="table">
            <thead>
              <tr>
                <th scope="col">{{ t.row }}</th>
                @for (header of headers(); track $index) {
                  <th scope="col">{{ header }}</th>
                }
              </tr>
            </thead>
            <tbody>
              @for (row of rows(); track row.row) {
                <tr>
                  <td class="muted" [class.fault]="row.fault">
                    {{ row.row }}
                    <!-- In a wide table the cell at fault may be out of sight. -->
                    @for (cell of row.cells; track cell.field) {
                      @if (cell.fault) {
                        <span class="badge bad">{{ headers()[$index] }}</span>
                      }
                    }
                    @if (row.fault) {
                      <p class="small">{{ row.fault }}</p>
                    }
                  </td>
                  @for (cell of row.cells; track cell.field) {
                    <td [class.fault]="cell.fault" [class.changed]="cell.before !== undefined">
                      @if (cell.before !== undefined) {
                        <del>{{ cell.before || '–' }}</del> →
                      }
                      {{ cell.value }}
                      @if (cell.fault) {
                        <p class="small">{{ cell.fault }}</p>
                      }
                    </td>
                  }
                </tr>
              }
            </tbody>
          </table>
        </div>
        @if (counts[outcome] > rows().length) {
          <p class="small muted">{{ t.firstRows | fill: { count: rows().length } }}</p>
        }
      } @else {
        <p>{{ t.nothingNew }}</p>
      }
    </rm-card>
  `,
  styles: `
    .scrolls {
      max-height: 420px;
    }
    thead th {
      position: sticky;
      top: 0;
      background: var(--mat-sys-surface);
    }
    td {
      white-space: nowrap;
      vertical-align: top;
    }
    td p {
      min-width: 180px;
      white-space: normal;
    }
    .fault {
      background: var(--rm-bad-ground);
      color: var(--rm-bad);
    }
    .changed {
      background: var(--rm-warn-ground);
    }
  `,
})
export class PreviewTable {
  readonly fields = input.required<SheetFields>();
  readonly preview = input.required<Preview>();

  protected readonly t = t;
  protected readonly wanted = signal<PreviewRow['outcome']>('refused');
  protected readonly outcomes = computed(() =>
    OUTCOMES.filter((outcome) => this.preview().counts[outcome] > 0),
  );
  protected readonly shown = computed(
    () => this.outcomes().find((each) => each === this.wanted()) ?? this.outcomes()[0],
  );
  protected readonly rows = computed(() =>
    this.preview().rows.filter(({ outcome }) => outcome === this.shown()),
  );
  protected readonly headers = computed(() =>
    (this.rows()[0]?.cells ?? []).map(({ field: name }) => {
      const field = this.fields()[name];
      // A refused row shows its cells as they stand in the file, in the file's unit.
      return (
        field && (this.shown() === 'refused' ? field.label[LANGUAGE] : headerOf(field, LANGUAGE))
      );
    }),
  );
}
