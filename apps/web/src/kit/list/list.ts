import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  booleanAttribute,
  computed,
  contentChildren,
  inject,
  input,
  type TemplateRef,
} from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatSortModule, type Sort } from '@angular/material/sort';
import { MatTooltip } from '@angular/material/tooltip';
import { RouterLink } from '@angular/router';
import type { Operation, StoredRecord } from '@remise/contracts';
import type { ImportKind } from '@remise/contracts/data/imports';
import { Session } from '../core/session';
import { WORDS, texts } from '../core/texts';
import { Feedback, type Lifecycle } from '../feedback/feedback';
import { HistoryButton } from '../history/history-button';
import { Empty } from '../page/empty';
import { Loading } from '../page/loading';
import { Cell, type Column } from './column';
import { ExportButton } from './export-button';
import { Filter } from './filter';
import type { ListSource } from './list-of';
import { Pager } from './pager';
import { SearchBox } from './search-box';
import { Toggle } from './toggle';

type Step = 'deactivate' | 'restore';

const t = texts({
  actions: { de: 'Aktionen', en: 'Actions', fr: 'Actions' },
  noMatch: {
    de: 'Nichts gefunden. Ändern Sie die Suche oder die Filter.',
    en: 'Nothing found. Change the search or the filters.',
    fr: 'Aucun résultat. Modifiez la recherche ou les filtres.',
  },
});

/**
 * A table with search, sort, paging, export, histories and an empty state; at phone width, a stack of rows.
 * Its content goes into the toolbar. A cell template named `actions` goes at each row's end.
 */
@Component({
  selector: 'rm-list',
  imports: [
    NgTemplateOutlet,
    RouterLink,
    MatIconButton,
    MatIcon,
    MatSortModule,
    MatTooltip,
    Empty,
    ExportButton,
    HistoryButton,
    Loading,
    Pager,
    SearchBox,
    Toggle,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './list.html',
  styleUrl: './list.scss',
})
export class List<Row extends object> {
  readonly source = input.required<ListSource<Row>>();
  readonly columns = input.required<readonly Column<Row>[]>();
  /** Says what to do while there is nothing. */
  readonly empty = input.required<string>();
  /** Where a row's first cell leads … */
  readonly link = input<(row: Row) => string | undefined>();
  /** … or what it does. Leave it `undefined` for someone who may not. */
  readonly open = input<(row: Row) => unknown>();
  /** Adds the inactive filter, and deactivating and restoring for those who may. */
  readonly lifecycle = input<Lifecycle>();
  /** False where only those who may restore a record may read it while it is inactive. */
  readonly offersInactive = input(true);
  /** The export then holds that import's columns instead of the list's, and so imports back. */
  readonly importsAs = input<ImportKind>();
  /** For rows that have a version, but no changes in this club's audit trail. */
  readonly noHistory = input(false, { transform: booleanAttribute });

  protected readonly t = { ...WORDS, ...t };
  private readonly cells = contentChildren(Cell);
  private readonly filters = contentChildren(Filter);
  /** An empty list then says so, instead of asking for a first record. */
  protected readonly isNarrowed = computed(() => {
    const { q, inactive } = this.source();
    return q() || inactive() || this.filters().some(({ chosen }) => chosen());
  });
  /** The text goes on to ask for a first record, which is no help to someone who may not add one. */
  protected readonly emptyText = computed(() => {
    const { create } = (this.lifecycle() ?? {}) as { create?: Operation };
    return create && !this.session.can(create)
      ? this.empty().replace(/(?<=\.) .*/, '')
      : this.empty();
  });
  private readonly session = inject(Session);
  private readonly feedback = inject(Feedback);

  protected cell(name: string | undefined): TemplateRef<unknown> | undefined {
    return this.cells().find((cell) => cell.rmCell() === name)?.template;
  }

  protected keyOf(row: Row, index: number): string | number {
    return (row as Partial<StoredRecord>).id ?? index;
  }

  protected historyOf(row: Row): string | undefined {
    return 'version' in row && !this.noHistory() ? (row as Partial<StoredRecord>).id : undefined;
  }

  protected sortBy({ active, direction }: Sort): void {
    this.source().sort.set(direction && (direction === 'desc' ? '-' : '') + active);
  }

  protected stepFor(row: Row): Step | undefined {
    const record = row as StoredRecord;
    const step = record.active ? 'deactivate' : 'restore';
    const operation = this.lifecycle()?.[step];
    return operation && this.session.can(operation, record) ? step : undefined;
  }

  protected take(step: Step, row: Row): void {
    const [lifecycle, record] = [this.lifecycle() as Lifecycle, row as StoredRecord];
    void this.feedback.toggle(lifecycle, record, this.source().target(lifecycle[step], record.id));
  }
}
