import { Problem, requestProblems } from '@remise/contracts';
import { SOURCES, splitFilter, viewProblems } from '@remise/contracts/data/data-views';
import type { Source, ViewDefinition } from '@remise/contracts/data/data-views';
import type { SheetField } from '@remise/contracts/data/sheets';
import { COUNT, VIEW_COLUMNS } from '@remise/contracts/data/view-columns';
import { all, join, raw, sql, type Context, type Sql } from '@remise/service';
import { readValue } from '@remise/tables';

/** Where a data view's rows come from. */
export interface ViewSource {
  readonly source: Source;
  /** The table `t` with its joins. */
  readonly from: Sql;
  /** The rows that the actor may see. */
  where(ctx: Context): Sql;
  /** The columns that are not simply `t`'s of the same name. */
  values?(ctx: Context): Readonly<Record<string, Sql>>;
  /** The arrays behind columns that show a list. A view is grouped by each of their entries. */
  readonly lists?: Readonly<Record<string, Sql>>;
}

export interface ViewQuery {
  readonly columns: readonly { name: string; field: SheetField }[];
  /** Gives the columns as `c0`, `c1` and so on. */
  readonly rows: Sql;
  /** Gives `total`, and the columns' sums under their names. */
  readonly totals: Sql;
}

interface Term {
  readonly name: string;
  readonly field: SheetField;
  readonly value: Sql;
}

function condition({ field, value }: Term, filter: string, at: string): Sql {
  const { operator, value: typed } = splitFilter(filter);
  const text = sql`fold(coalesce((${value})::text, ''))`;
  if (operator === 'empty') return sql`${text} = ''`;
  if (operator === 'filled') return sql`${text} <> ''`;
  if (operator === 'has') return sql`strpos(${text}, fold(${typed})) > 0`;
  const sign = raw({ is: '=', not: 'IS DISTINCT FROM', from: '>=', to: '<=' }[operator]);
  if (field.type === 'text' || field.type === 'list') return sql`${text} ${sign} fold(${typed})`;
  const reading = readValue(field, typed, {});
  if ('fault' in reading)
    throw new Problem({ ...requestProblems.invalid().data, fields: { [at]: reading.fault } });
  const cast = raw(field.type === 'number' || field.type === 'year' ? '::numeric' : '');
  return sql`${value} ${sign} ${reading.value ?? null}${cast}`;
}

/** Only names from the catalogue become SQL, and a column counts only under its right. */
export function viewQuery(ctx: Context, source: ViewSource, view: ViewDefinition): ViewQuery {
  const { anyOf } = SOURCES[view.source];
  if (!anyOf.some((permission) => ctx.can(permission))) ctx.require(anyOf[0]);
  const fields = VIEW_COLUMNS[view.source];
  const values = source.values?.(ctx) ?? {};
  const termOf = (name: string, at: string): Term => {
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (!field) throw viewProblems.unknownColumn({ column: name }).at(at);
    if (field.needs) ctx.require(field.needs);
    const column = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return { name, field, value: values[name] ?? raw(`t."${column}"`) };
  };

  const visible = Object.entries(fields).filter(([, { needs }]) => !needs || ctx.can(needs));
  const names =
    view.columns.length > 0 ? [...new Set(view.columns)] : visible.map(([name]) => name);
  const chosen = names.map((name) => termOf(name, 'columns'));
  const filters = view.filters.map((filter, index) =>
    condition(termOf(splitFilter(filter).column, `filters.${index}`), filter, `filters.${index}`),
  );
  const grouped = view.groupBy ? termOf(view.groupBy, 'groupBy') : undefined;
  const list = grouped && source.lists?.[grouped.name];
  const group = grouped && list ? { ...grouped, value: raw('entry') } : grouped;
  const from = list
    ? sql`${source.from} LEFT JOIN LATERAL unnest(${list}) entry ON true`
    : source.from;
  const terms: Term[] = group
    ? [
        group,
        { name: 'count', field: COUNT, value: raw('count(*)') },
        ...chosen
          .filter(({ name, field }) => field.isTotalled && name !== group.name)
          .map((term) => ({ ...term, value: sql`sum(${term.value})::bigint` })),
      ]
    : chosen;

  const selected = terms.map(({ value }, index) => sql`${value} AS ${raw(`c${index}`)}`);
  const where = all(source.where(ctx), ...filters);
  const unsorted = sql`SELECT ${join(selected, ', ')} FROM ${from}
    WHERE ${where} ${raw(group ? 'GROUP BY 1' : '')}`;
  const position = Math.max(
    terms.findIndex(({ name }) => name === view.orderBy.replace(/^-/, '')),
    0,
  );
  const direction = view.orderBy.startsWith('-') ? 'DESC NULLS LAST' : 'ASC';
  const sums = terms.map(({ field }, index) =>
    field.isTotalled && !(group && index === 0)
      ? `sum(c${index})::bigint AS c${index}`
      : `NULL AS c${index}`,
  );
  // A record with several entries is in several groups, and counts once in the totals.
  const counted = list
    ? sql`(SELECT ${join([raw('NULL AS c0'), ...selected.slice(1)], ', ')} FROM ${source.from} WHERE ${where})`
    : sql`(${unsorted})`;
  const total = list ? sql`(SELECT count(*) FROM (${unsorted}) groups)` : raw('count(*)');
  return {
    columns: terms,
    rows: sql`${unsorted} ORDER BY ${raw(`${position + 1} ${direction}, ${group ? '1' : 't.id'}`)}`,
    totals: sql`SELECT ${total} AS total, ${raw(sums.join(', '))} FROM ${counted} counted`,
  };
}
