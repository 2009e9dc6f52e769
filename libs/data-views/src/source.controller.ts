import { Controller, type Type } from '@nestjs/common';
import {
  defineTexts,
  formatNumber,
  type Download,
  type InputOf,
  type Language,
  type ServiceName,
} from '@remise/contracts';
import {
  OPERATOR_NAMES,
  SOURCE_NAMES,
  sourceCalls,
  splitFilter,
  viewProblems,
} from '@remise/contracts/data/data-views';
import type { ViewDefinition, ViewPage } from '@remise/contracts/data/data-views';
import { cellOf, headerOf, shownAs, type SheetField } from '@remise/contracts/data/sheets';
import { VIEW_COLUMNS } from '@remise/contracts/data/view-columns';
import { PdfRenderer, table } from '@remise/documents';
import { FileStore } from '@remise/files';
import { Context, Handles, Store, raw, sql, type Transaction } from '@remise/service';
import {
  CSV_TYPE,
  XLSX_TYPE,
  writeCsv,
  writeXlsx,
  type Batches,
  type OutputCell,
} from '@remise/tables';
import { viewQuery, type ViewQuery, type ViewSource } from './view-query';

const MAX_ROWS = { xlsx: 1_048_575, pdf: 2000 };
const MAX_PDF_COLUMNS = 12;
const FETCH = raw('FETCH 500 FROM exported');

const t = defineTexts({
  total: { de: 'Total', en: 'Total', fr: 'Total' },
  only: { de: 'Nur', en: 'Only', fr: 'Seulement' },
});

/** Without this, a paper's totals would read as those of everything. */
function filtersOf({ source, filters }: ViewDefinition, language: Language): string {
  const sentences = filters.map(splitFilter).map(({ column, operator, value }) => {
    const field = VIEW_COLUMNS[source][column] as SheetField;
    const shown = field.type === 'number' ? value : shownAs(field, value, language);
    return `${headerOf(field, language)} ${OPERATOR_NAMES[operator][language]} ${shown}`.trim();
  });
  return sentences.length > 0 ? `${t.only[language]}: ${sentences.join(' · ')}` : '';
}

type Stored = Record<string, unknown>;
const valuesOf = ({ columns }: ViewQuery, row: Stored): unknown[] =>
  columns.map((_, index) => row[`c${index}`]);

/** A cursor keeps one batch in memory, and all batches in one snapshot. */
async function* batchesOf(tx: Transaction, query: ViewQuery): Batches {
  await tx.query(sql`DECLARE exported NO SCROLL CURSOR FOR ${query.rows}`);
  for (let rows; (rows = await tx.query<Stored>(FETCH)).length > 0;)
    // Emptying the driver's array lets the rows die young; left in it, they fill V8's old space.
    yield rows.splice(0).map((row) =>
      query.columns.map(({ field }, index): OutputCell => {
        const value = row[`c${index}`];
        return field.type === 'day' && typeof value === 'string'
          ? { day: value }
          : cellOf(field, value, tx.ctx.language);
      }),
    );
}

/** Lets a service answer the data views of its own tables. */
export function viewSourceController(service: ServiceName, ...sources: ViewSource[]): Type {
  const calls = sourceCalls(service);
  const queryOf = (ctx: Context, view: ViewDefinition): ViewQuery =>
    viewQuery(ctx, sources.find(({ source }) => source === view.source) as ViewSource, view);

  @Controller()
  class ViewSourceController {
    constructor(
      private readonly store: Store,
      private readonly files: FileStore,
      private readonly pdf: PdfRenderer,
    ) {}

    @Handles(calls.rows)
    rows(ctx: Context, input: InputOf<typeof calls.rows>): Promise<ViewPage> {
      return this.page(ctx, queryOf(ctx, input), input.limit, input.offset);
    }

    @Handles(calls.export)
    async export(
      ctx: Context,
      { format, ...view }: InputOf<typeof calls.export>,
    ): Promise<Download> {
      const query = queryOf(ctx, view);
      const title = view.title || SOURCE_NAMES[view.source][ctx.language];
      if (format !== 'csv') {
        const limit = MAX_ROWS[format];
        const page = await this.page(ctx, query, format === 'pdf' ? limit : 0, 0);
        if (page.total > limit)
          throw viewProblems.tooLong({ format: format.toUpperCase(), limit: formatNumber(limit) });
        if (format === 'pdf') return this.print(ctx, { ...view, title }, query, page);
      }
      const headers = query.columns.map(({ field }) => headerOf(field, ctx.language));
      const [type, write] = format === 'csv' ? [CSV_TYPE, writeCsv] : [XLSX_TYPE, writeXlsx];
      return this.store.write(ctx, (tx) =>
        this.files.offerStream(`${title}.${format}`, type, write(headers, batchesOf(tx, query))),
      );
    }

    private async page(
      ctx: Context,
      query: ViewQuery,
      limit: number,
      offset: number,
    ): Promise<ViewPage> {
      const reader = this.store.read(ctx);
      const [rows, [totals = {}]] = await Promise.all([
        reader.query<Stored>(sql`${query.rows} LIMIT ${limit} OFFSET ${offset}`),
        reader.query<Stored>(query.totals),
      ]);
      return {
        columns: query.columns.map(({ name }) => name),
        items: rows.map((row) => valuesOf(query, row)),
        total: totals['total'] as number,
        sums: valuesOf(query, totals) as (number | null)[],
      };
    }

    private print(
      ctx: Context,
      { title, ...view }: ViewDefinition & { title: string },
      { columns }: ViewQuery,
      { items, sums }: ViewPage,
    ): Promise<Download> {
      if (columns.length > MAX_PDF_COLUMNS) throw viewProblems.tooWide({ limit: MAX_PDF_COLUMNS });
      const { language } = ctx;
      const shown = (row: unknown[]): string[] =>
        columns.map(({ field }, index) => shownAs(field, row[index], language));
      const [first, ...rest] = shown(sums);
      const total = sums.some((sum) => sum !== null) ? [[first || t.total[language], ...rest]] : [];
      const heads = columns.map(({ field }) => ({
        title: headerOf(field, language),
        numeric: field.type === 'number',
      }));
      const content = {
        stack: [table(heads, [...items.map(shown), ...total])],
        fontSize: columns.length > 8 ? 7 : 9,
      };
      const subtitle = filtersOf(view, language);
      return this.pdf.download(ctx, {
        title,
        subtitle,
        landscape: columns.length > 4,
        content,
      });
    }
  }
  return ViewSourceController;
}
