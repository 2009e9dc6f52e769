import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatTooltip } from '@angular/material/tooltip';
import type { ImportKind } from '@remise/contracts/data/imports';
import { texts } from '../core/texts';
import { Feedback } from '../feedback/feedback';
import type { Column } from './column';
import { saveCsv } from './save-csv';

const t = texts({
  export: { de: 'Als CSV exportieren', en: 'Export as CSV', fr: 'Exporter en CSV' },
});

/** Saves a list as CSV. `rm-list` has one; a list that is drawn in another way adds it. */
@Component({
  selector: 'rm-export-button',
  imports: [MatIconButton, MatIcon, MatTooltip],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'not-on-phone not-in-print' },
  template: `
    <button matIconButton [attr.aria-label]="t.export" [matTooltip]="t.export" (click)="export()">
      <mat-icon>download</mat-icon>
    </button>
  `,
})
export class ExportButton<Row extends object> {
  /** A `listOf`, or the rows themselves if the page has them all. */
  readonly source = input.required<{ all(): Promise<Row[]> } | readonly Row[] | undefined>();
  readonly columns = input<readonly Column<Row>[]>([]);
  /** The file then holds that import's columns instead, and so imports back. */
  readonly importsAs = input<ImportKind>();

  protected readonly t = t;
  private readonly feedback = inject(Feedback);

  protected async export(): Promise<void> {
    const source = this.source();
    const rows = source && 'all' in source ? await this.feedback.run(source.all()) : source;
    if (!rows) return;
    const columns = this.columns();
    const kind = this.importsAs();
    const table = kind
      ? (await import('./importable')).importableSheet(kind, rows)
      : [
          columns.map(({ label }) => label),
          ...rows.map((row) => columns.map(({ value }) => value(row))),
        ];
    saveCsv(document.title.replace(/ · .*/, ''), table);
  }
}
