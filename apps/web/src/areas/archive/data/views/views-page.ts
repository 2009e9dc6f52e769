import {
  ChangeDetectionStrategy,
  Component,
  computed,
  linkedSignal,
  untracked,
} from '@angular/core';
import { MatSortModule, type Sort } from '@angular/material/sort';
import {
  EXPORT_FORMATS,
  OPERATOR_NAMES,
  SOURCES,
  SOURCE_NAMES,
  dataViews,
  splitFilter,
} from '@remise/contracts/data/data-views';
import type {
  ExportFormat,
  SavedView,
  Source,
  ViewDefinition,
} from '@remise/contracts/data/data-views';
import { headerOf, shownAs } from '@remise/contracts/data/sheets';
import { COUNT, VIEW_COLUMNS } from '@remise/contracts/data/view-columns';
import {
  KIT,
  LANGUAGE,
  Screen,
  choicesOf,
  load,
  pagedBy,
  queryParam,
  say,
  sliceAt,
} from '../../../../kit';
import { Choose } from '../choose';
import { FilterDialog } from './filter-dialog';
import { SaveDialog } from './save-dialog';
import { t } from './texts';

const FIRST_COLUMNS: Record<Source, string[]> = {
  vehicles: ['name', 'kind', 'builtYear', 'weightKg', 'seatsSecond', 'serviceState'],
  works: ['number', 'title', 'vehicleName', 'phase', 'doneOn', 'effort'],
  archive: ['code', 'title', 'level', 'kind', 'dating', 'location'],
  clubs: ['name', 'slug', 'members', 'accounts', 'language', 'createdOn'],
};

const split = (text: string, separator: string): string[] => text.split(separator).filter(Boolean);
const signatureOf = ({ source, columns, filters, groupBy, orderBy }: ViewDefinition): string =>
  JSON.stringify([source, columns, filters, groupBy, orderBy]);

/** The whole view lives in the address, so it survives a reload and can be passed on. */
@Component({
  imports: [KIT, MatSortModule, Choose],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './views-page.html',
  styles: `
    .choices {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 220px), 1fr));
      gap: 16px;
    }
    .card.scrolls {
      padding: 0;
    }
    tfoot td {
      border-top: var(--rm-line);
      border-bottom: 0;
      font-weight: 600;
    }
  `,
})
export class ViewsPage extends Screen {
  protected readonly t = t;
  protected readonly formats = EXPORT_FORMATS;
  protected readonly sources = choicesOf(SOURCE_NAMES).filter(({ id }) =>
    SOURCES[id].anyOf.some((right) => this.session.can(right)),
  );
  private readonly params = {
    source: queryParam('source', ''),
    columns: queryParam('columns', ''),
    filters: queryParam('filters', ''),
    groupBy: queryParam('group', ''),
    orderBy: queryParam('sort', ''),
  };
  private readonly source = computed(
    () =>
      (this.sources.find(({ id }) => id === this.params.source()) ?? this.sources[0])?.id ??
      'clubs',
  );
  protected readonly offered = computed(() =>
    Object.entries(VIEW_COLUMNS[this.source()])
      .filter(([, { needs }]) => !needs || this.session.can(needs))
      .map(([id, field]) => ({ id, name: headerOf(field, LANGUAGE) })),
  );
  protected readonly view = computed((): ViewDefinition => {
    const { columns, filters, groupBy, orderBy } = this.params;
    const wanted = columns() ? split(columns(), ',') : FIRST_COLUMNS[this.source()];
    return {
      source: this.source(),
      columns: wanted.filter((name) => this.offered().some(({ id }) => id === name)),
      filters: split(filters(), '\n'),
      groupBy: groupBy(),
      orderBy: orderBy(),
    };
  });
  private readonly pageIndex = linkedSignal({ source: this.view, computation: (): number => 0 });
  protected readonly page = load(dataViews.rows, () => ({
    ...this.view(),
    ...sliceAt(this.pageIndex()),
  }));
  protected readonly paged = pagedBy(this.pageIndex, this.page);
  protected readonly saved = load(dataViews.list, () => ({ limit: 200 }));
  protected readonly current = computed(() =>
    this.saved.value()?.items.find((view) => signatureOf(view) === signatureOf(this.view())),
  );

  /** Follows the answer alone, so that old rows never show under another source's columns. */
  protected readonly table = linkedSignal({
    source: this.page.value,
    computation: (page) => {
      const fields = untracked(() => VIEW_COLUMNS[this.source()]);
      const columns = (page?.columns ?? []).map((name) => ({ name, field: fields[name] ?? COUNT }));
      const shown = (row: unknown[]): string[] =>
        columns.map(({ field }, index) => shownAs(field, row[index], LANGUAGE));
      return {
        columns: columns.map(({ name, field }) => ({
          name,
          header: headerOf(field, LANGUAGE),
          isNumeric: field.type === 'number',
        })),
        rows: page?.items.map(shown) ?? [],
        sums: page?.sums.some((sum) => sum !== null) ? shown(page.sums) : undefined,
      };
    },
  });

  protected change(change: Partial<ViewDefinition>): void {
    const { source, columns, filters, groupBy, orderBy } = { ...this.view(), ...change };
    this.params.source.set(source);
    this.params.columns.set(columns.join(','));
    this.params.filters.set(filters.join('\n'));
    this.params.groupBy.set(groupBy);
    this.params.orderBy.set(orderBy);
  }

  protected switchTo(source: Source): void {
    this.change({ source, columns: [], filters: [], groupBy: '', orderBy: '' });
  }

  protected sortBy({ active, direction }: Sort): void {
    this.change({ orderBy: direction && (direction === 'desc' ? '-' : '') + active });
  }

  protected describe(filter: string): string {
    const { column, operator, value } = splitFilter(filter);
    const field = VIEW_COLUMNS[this.source()][column];
    if (!field || !(operator in OPERATOR_NAMES)) return filter;
    const shown = field.type === 'day' ? value : shownAs(field, value, LANGUAGE);
    return `${headerOf(field, LANGUAGE)} ${say(OPERATOR_NAMES[operator])} ${shown}`;
  }

  protected async addFilter(): Promise<void> {
    const filter = await this.dialogs.open(FilterDialog, {
      source: this.source(),
      columns: this.offered(),
    });
    if (filter) this.change({ filters: [...new Set([...this.view().filters, filter])] });
  }

  protected dropFilter(filter: string): void {
    this.change({ filters: this.view().filters.filter((each) => each !== filter) });
  }

  protected save(): Promise<unknown> {
    return this.dialogs.open(SaveDialog, this.view(), 440);
  }

  protected mayRemove({ createdBy }: SavedView): boolean {
    return createdBy === this.session.me.accountId || this.session.can('club:edit');
  }

  protected async remove({ id, name }: SavedView): Promise<void> {
    if (await this.dialogs.confirm({ heading: t.removeView, text: name, action: t.remove }))
      await this.feedback.run(this.api.call(dataViews.remove, { id }));
  }

  protected export(format: ExportFormat): Promise<void> {
    return this.feedback.download(dataViews.export, {
      ...this.view(),
      format,
      title: this.current()?.name,
    });
  }
}
