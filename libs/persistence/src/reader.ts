import {
  LIMITS,
  recordProblems,
  searchWords,
  type ListQuery,
  type Option,
  type Page,
} from '@remise/contracts';
import { tabOf } from '@remise/contracts/tabs';
import type { Context } from '@remise/messaging';
import type { Database } from './database';
import type { EntityClass, SharedRecord } from './entities';
import { Sql, all, join, raw, sql } from './sql';
import type { Table } from './table';

/** More names than this would make a search slow, and no better. */
const MAX_NAMED = 3000;

/** SQL on the table `t`, or values to match: an array means any of them. `undefined` is a fault. */
export type Where<E> = Sql | { readonly [K in keyof E]?: E[K] | readonly E[K][] };

/** The filters that a caller may leave out: `ifGiven({ kind, vehicleId })` matches any where one is undefined. */
export function ifGiven<const Filters extends object>(filters: Filters): Filters {
  return Object.fromEntries(
    Object.entries(filters).filter(([, value]) => value !== undefined),
  ) as Filters;
}

/** A property, or SQL on the table `t`. */
export type Term<E> = (keyof E & string) | Sql;

/** SQL that stands for a field of the record's contract, and so belongs to that field's tab. */
export interface DerivedField {
  readonly field: string;
  readonly value: Sql;
}

export interface ListOptions<E, Extra> {
  /** Where `q` looks. */
  readonly search: readonly (Term<E> | DerivedField)[];
  readonly where?: Where<E>;
  readonly join?: Sql;
  /** Fields beside the entity's own. The list can be sorted by them too. */
  readonly select?: { readonly [K in keyof Extra]: Sql<Extra[K]> };
  /** The order for those names in `sort` that are not simply a field. */
  readonly sorts?: Readonly<Record<string, readonly Term<E>[]>>;
}

/** With parameters here PostgreSQL plans the list anew each time, so the usual first page has none. */
function slice({ limit, offset }: ListQuery): Sql {
  return limit === LIMITS.usualPageRows && offset === 0
    ? raw(`LIMIT ${LIMITS.usualPageRows}`)
    : sql`LIMIT ${limit} OFFSET ${offset}`;
}

/** Reads one club's records. Every statement also runs under row-level security. */
export class Reader {
  constructor(
    readonly ctx: Context,
    protected readonly database: Database,
    private readonly run: (statement: Sql) => Promise<unknown[]>,
  ) {}

  /** Any statement. Name the club in it as well: `club_id = ${ctx.club.id}`. */
  query<Row>(statement: Sql): Promise<Row[]> {
    return this.run(statement) as Promise<Row[]>;
  }

  /** The record, active or not; else 404. */
  async get<E extends SharedRecord>(entity: EntityClass<E>, id: string): Promise<E> {
    const [record] = await this.select(entity, sql`t.id = ${id}`, raw(''));
    if (!record) throw recordProblems.notFound();
    return record;
  }

  /** The active record that an input field names; else 422 at that field. */
  async reference<E extends SharedRecord>(
    entity: EntityClass<E>,
    id: string,
    field: string,
  ): Promise<E> {
    const record = await this.findOne(entity, sql`t.id = ${id} AND t.active`);
    if (!record) throw recordProblems.unknownReference().at(field);
    return record;
  }

  /** Inactive records are found too, unless `where` says `active: true`. */
  find<E extends SharedRecord>(
    entity: EntityClass<E>,
    where: Where<E>,
    ...order: Term<E>[]
  ): Promise<E[]> {
    const table = this.database.table(entity);
    const terms = [...order, 'createdAt', 'id'].map((term) => this.term(table, term));
    return this.select(entity, where, sql`ORDER BY ${join(terms, ', ')}`);
  }

  async findOne<E extends SharedRecord>(
    entity: EntityClass<E>,
    where: Where<E>,
  ): Promise<E | undefined> {
    const [record] = await this.select(entity, where, raw('LIMIT 1'));
    return record;
  }

  /** Changes whenever one of the club's records is added, changed or removed. */
  async stampOf(entity: EntityClass): Promise<string> {
    const table = this.database.table(entity);
    const [row] = await this.query<{ stamp: string }>(sql`
      SELECT concat_ws(' ', count(*), sum(t.version), max(t.updated_at)) AS stamp
      FROM ${table.from} WHERE ${this.condition(table, {})}`);
    return row?.stamp ?? '';
  }

  tableOf(entity: EntityClass): string {
    return this.database.table(entity).name;
  }

  /** For another service: the records with these `ids`, or else the active ones that match `q`. */
  lookUp<E extends SharedRecord>(
    entity: EntityClass<E>,
    { ids, q }: { ids?: string[]; q?: string },
    ...names: Term<E>[]
  ): Promise<E[]> {
    const matching = all(raw('t.active'), ...this.matches(this.database.table(entity), names, q));
    return this.find(entity, ids ? sql`t.id = ANY(${ids})` : matching, ...names);
  }

  /** For another service's search: the records, active or not, with any of the words in their name. */
  named<E extends SharedRecord & Option>(
    entity: EntityClass<E>,
    words: readonly string[],
  ): Promise<Option[]> {
    const table = this.database.table(entity);
    const hasWord = sql`EXISTS (SELECT FROM unnest(${words}::text[]) word WHERE strpos(fold(t.name), fold(word)) > 0)`;
    return this.query(
      sql`SELECT t.id, t.name FROM ${table.from} WHERE ${this.condition(table, hasWord)} LIMIT ${MAX_NAMED}`,
    );
  }

  /**
   * One page of a list, with search, sort and the inactive filter. It neither searches nor sorts by
   * the fields of a tab that the actor may not view, since that would give their values away.
   */
  async list<E extends SharedRecord, Extra extends object = object>(
    entity: EntityClass<E>,
    query: ListQuery,
    options: ListOptions<E, Extra>,
  ): Promise<Page<E & Extra>> {
    const table = this.database.table(entity);
    const filter = all(
      this.condition(table, options.where ?? {}),
      raw(query.inactive ? 'NOT t.active' : 't.active'),
      ...this.matches(table, this.visible(table, options.search), query.q),
    );
    const source = sql`FROM ${table.from} ${options.join ?? raw('')} WHERE ${filter}`;
    const extras = Object.entries<Sql>(options.select ?? {}).map(
      ([name, value]) => sql`${value} AS ${raw(`"${name}"`)}`,
    );
    const count = sql`SELECT count(*) AS "#total" ${source}`;
    // A search reads every row anyway, and should do so once.
    const total = query.q ? raw('count(*) OVER () AS "#total"') : sql`(${count})`;
    const items = await this.query<E & Extra & { '#total': number }>(sql`
      SELECT ${join([table.columns, ...extras], ', ')}, ${total} ${source}
      ORDER BY ${this.order(table, query.sort, options)} ${slice(query)}`);
    // A page past the end has no row to carry the total.
    const [first] =
      items.length === 0 && query.offset > 0
        ? await this.query<{ '#total': number }>(count)
        : items;
    return { items, total: first?.['#total'] ?? 0 };
  }

  protected select<E extends SharedRecord>(
    entity: EntityClass<E>,
    where: Where<E>,
    rest: Sql,
  ): Promise<E[]> {
    const table = this.database.table(entity);
    return this.query(
      sql`SELECT ${table.columns} FROM ${table.from} WHERE ${this.condition(table, where)} ${rest}`,
    );
  }

  private condition(table: Table, where: Sql | object): Sql {
    const club = table.belongsToClub && sql`t.club_id = ${this.ctx.club.id}`;
    if (where instanceof Sql) return all(club, where);
    const tests = Object.entries(where).map(([property, value]: [string, unknown]) => {
      // It would match every row, and hand one person another's record.
      if (value === undefined)
        throw new Error(
          `${table.name}.${property} is undefined. An optional filter goes through ifGiven.`,
        );
      const column = table.column(property);
      if (value === null) return sql`${column} IS NULL`;
      return Array.isArray(value) ? sql`${column} = ANY(${value})` : sql`${column} = ${value}`;
    });
    return all(club, ...tests);
  }

  /** Each word must occur, in any case and with or without accents. No character is a wildcard. */
  private matches(table: Table, search: readonly (string | Sql)[], q = ''): Sql[] {
    if (q === '') return [];
    if (search.length === 0) return [raw('false')];
    const text = sql`concat_ws(' ', ${join(
      search.map((term) => this.term(table, term)),
      ', ',
    )})`;
    const words = searchWords(q);
    // Folding is what a search costs, so each row is folded once for all words.
    const pattern = raw(
      String.raw`'%' || regexp_replace(fold(word), '[\\%_]', '\\\&', 'g') || '%'`,
    );
    const patterns = sql`ARRAY(SELECT ${pattern} FROM unnest(${words}::text[]) word)`;
    return words.length === 0 ? [] : [sql`fold(${text}) LIKE ALL (${patterns})`];
  }

  private order<E, Extra>(table: Table, sort: string, options: ListOptions<E, Extra>): Sql {
    const name = sort.replace(/^-/, '');
    const isExtra = options.select !== undefined && name in options.select;
    const wanted = options.sorts?.[name] ?? [isExtra ? raw(`"${name}"`) : name];
    const terms = this.mayView(table, name) ? this.visible(table, wanted) : [];
    // Empty values come last either way. Saying so needlessly would rule out an ordinary index.
    const descending = (term: string | Sql): string =>
      typeof term === 'string' && table.isNeverNull(term) ? 'DESC' : 'DESC NULLS LAST';
    return join(
      [...terms, 'id'].map(
        (term) =>
          sql`${this.term(table, term)} ${raw(sort.startsWith('-') ? descending(term) : 'ASC')}`,
      ),
      ', ',
    );
  }

  private mayView(table: Table, field: string): boolean {
    const tab = tabOf(table.name, field);
    return tab === undefined || this.ctx.rights.can(tab, 'view');
  }

  private visible(table: Table, terms: readonly (string | Sql | DerivedField)[]): (string | Sql)[] {
    return terms.flatMap((term) => {
      if (term instanceof Sql) return [term];
      const { field, value } = typeof term === 'string' ? { field: term, value: term } : term;
      return this.mayView(table, field) ? [value] : [];
    });
  }

  private term(table: Table, term: string | Sql): Sql {
    return typeof term === 'string' ? table.column(term) : term;
  }
}
