import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatProgressBar } from '@angular/material/progress-bar';
import { Router } from '@angular/router';
import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import { ENCODINGS, RENAMABLE_KINDS, SEPARATORS, imports } from '@remise/contracts/data/imports';
import type { Import, ImportSettings, Mapping } from '@remise/contracts/data/imports';
import type { SheetFields } from '@remise/contracts/data/sheets';
import { KIT, Screen, load, type Choice } from '../../../../kit';
import { Choose } from '../choose';
import { ColumnMatcher } from './column-matcher';
import { PreviewTable } from './preview-table';
import { t } from './texts';

type Setting = keyof typeof t.settings;

const EXCEPTIONS = ['everyRowIsRecord', 'allowRenaming'] as const;

const CHOICES: Record<Exclude<Setting, 'sheet'>, Choice[]> = {
  encoding: ENCODINGS.map((id) => ({ id, name: id.toUpperCase() })),
  separator: SEPARATORS.map((id) => ({ id, name: id === '\t' ? t.tab : id })),
  headerRow: Array.from({ length: 51 }, (_, id) => ({
    id,
    name: id ? `${t.row} ${id}` : t.noHeader,
  })),
  dateOrder: [
    { id: 'day-first', name: t.dayFirst },
    { id: 'month-first', name: t.monthFirst },
  ],
  decimal: [
    { id: '.', name: t.point },
    { id: ',', name: t.comma },
  ],
};

/** Between handing a file in and importing it. Each correction asks for a new preview. */
@Component({
  selector: 'rm-review',
  imports: [KIT, MatCheckbox, MatProgressBar, Choose, ColumnMatcher, PreviewTable],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './review.html',
})
export class Review extends Screen {
  readonly draft = input.required<Import>();

  private readonly router = inject(Router);
  protected readonly t = t;
  /** Only what the person has chosen; the rest is detected. */
  protected readonly given = signal<ImportSettings>({});
  protected readonly skipBadRows = signal(false);
  protected readonly isRunning = signal(false);
  protected readonly fields = computed((): SheetFields => IMPORT_FIELDS[this.draft().kind]);
  protected readonly preview = load(imports.preview, () =>
    this.isRunning() ? undefined : { id: this.draft().id, settings: this.given() },
  );
  protected readonly settings = computed(() => {
    const found = this.preview.value()?.settings ?? {};
    return (Object.keys(t.settings) as Setting[]).filter((name) => found[name] !== undefined);
  });
  /** The guesses that have refused a row, and that the person may overrule. */
  protected readonly exceptions = computed(() => {
    const codes = this.preview.value()?.rows.map(({ code }) => code) ?? [];
    const applies = {
      everyRowIsRecord: codes.includes('import-row.total') || codes.includes('import-row.heading'),
      allowRenaming:
        codes.includes('import-row.other-record') && RENAMABLE_KINDS.includes(this.draft().kind),
    };
    return EXCEPTIONS.filter((name) => applies[name] || this.given()[name]);
  });
  protected readonly isReady = computed(() => {
    const { counts, questions } = this.preview.value() ?? {};
    if (!counts || questions?.length || this.preview.isLoading()) return false;
    return counts.created + counts.changed > 0 && (counts.refused === 0 || this.skipBadRows());
  });

  protected choicesFor(name: Setting): Choice[] {
    return name === 'sheet' ? this.sheets() : CHOICES[name];
  }

  protected set(name: keyof ImportSettings, value: unknown): void {
    const movesColumns = name === 'sheet' || name === 'separator' || name === 'headerRow';
    this.given.update((given) => ({
      ...given,
      [name]: value,
      ...(movesColumns && { mapping: [] }),
    }));
  }

  protected match(mapping: Mapping[]): void {
    this.given.update((given) => ({ ...given, mapping }));
  }

  protected async run(): Promise<void> {
    // As previewed, whatever another import has had remembered meanwhile.
    const settings = this.preview.value()?.settings;
    this.isRunning.set(true);
    const { id } = this.draft();
    const started = await this.feedback.run(
      this.api.call(imports.run, { id, settings, skipBadRows: this.skipBadRows() }),
    );
    if (!started || !(await this.router.navigate(['/imports', id]))) this.isRunning.set(false);
  }

  private readonly sheets = computed(
    () => this.preview.value()?.sheets.map((name, id) => ({ id, name })) ?? [],
  );
}
