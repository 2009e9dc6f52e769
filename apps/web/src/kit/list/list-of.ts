import { computed, effect, inject, linkedSignal, untracked, type Signal } from '@angular/core';
import {
  LIMITS,
  pathFields,
  type Operation,
  type OutputOf,
  type Page,
  type RequestOf,
} from '@remise/contracts';
import { Api } from '../core/api';
import { load, type Loaded } from '../core/load';
import { queryParam, type QueryParam } from '../core/query-param';
import { sliceAt } from './pager';

/** A list operation, with its search, sort, page and inactive filter in the address. */
export interface ListSource<Row, Answer = Page<Row>> extends Loaded<Answer> {
  readonly q: QueryParam<string>;
  readonly sort: QueryParam<string>;
  readonly inactive: QueryParam<string>;
  readonly pageIndex: Signal<number>;
  turnTo(index: number): void;
  /** Every row that matches, for an export. */
  all(): Promise<Row[]>;
  /** The input that names a row for another operation, with the ids of its parents. */
  target(operation: Operation, id: string): Record<string, unknown>;
}

type RowOf<O extends Operation> = OutputOf<O> extends Page<infer Row> ? Row : never;

/** `prefix` keeps the address's parameters apart where a page has two lists. */
export function listOf<O extends Operation>(
  operation: O,
  filter: () => RequestOf<O> | undefined = () => ({}) as RequestOf<O>,
  prefix = '',
): ListSource<RowOf<O>, OutputOf<O>> {
  const api = inject(Api);
  const param = (name: string): QueryParam<string> => queryParam(prefix + name, '');
  const [q, sort, inactive, page] = [param('q'), param('sort'), param('inactive'), param('page')];
  const query = computed(() => {
    const given = filter();
    const chosen = Object.entries({ q: q(), sort: sort(), inactive: inactive() === 'true' }).filter(
      ([, value]) => value,
    );
    return given && { ...given, ...Object.fromEntries(chosen) };
  });
  // Another search or filter starts at the first page again.
  const pageIndex = linkedSignal<[string, string], number>({
    source: () => [JSON.stringify(query()), page()],
    computation: ([asked, number], before) =>
      before && before.source[0] !== asked ? 0 : Math.max(Number(number) - 1, 0) || 0,
  });
  effect(() => {
    const number = pageIndex() === 0 ? '' : String(pageIndex() + 1);
    if (number !== untracked(page)) page.set(number);
  });
  const slice = (rows: { offset: number; limit: number }): RequestOf<O> =>
    ({ ...query(), ...rows }) as RequestOf<O>;

  return {
    ...load(operation, () => query() && slice(sliceAt(pageIndex()))),
    q,
    sort,
    inactive,
    pageIndex,
    turnTo: (index) => pageIndex.set(index),
    async all() {
      const rows: RowOf<O>[] = [];
      for (;;) {
        const { items, total } = (await api.call(
          operation,
          slice({ offset: rows.length, limit: LIMITS.pageRows }),
        )) as Page<RowOf<O>>;
        rows.push(...items);
        if (items.length === 0 || rows.length >= total) return rows;
      }
    },
    target(other, id) {
      const parents: Record<string, unknown> = query() ?? {};
      const names = pathFields(other);
      return Object.fromEntries(
        names.map((name, index) => [name, index === names.length - 1 ? id : parents[name]]),
      );
    },
  };
}
