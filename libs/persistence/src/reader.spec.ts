import { Matrix, type Resource } from '@remise/authz';
import type { Context } from '@remise/messaging';
import type { Database } from './database';
import type { EntityClass, SharedRecord } from './entities';
import { Reader, type ListOptions } from './reader';
import { sql } from './sql';
import { Table } from './table';

type Run = SharedRecord & Record<'title' | 'trainNumbers', string>;
type Options = ListOptions<Run, object>;

const columns = ['id', 'title', 'trainNumbers'].map((name) => ({
  propertyName: name,
  databaseName: name,
  isSelect: name === 'id',
}));
const table = new Table({ tableName: 'run', columns } as never);

/** The statement of a list of runs, for the club's admin with or without a tab. */
async function statement(hidden: Resource[], sort: string, options: Options) {
  const matrix = Matrix.standard.with(hidden.map((resource) => ({ resource, role: 2, mark: '' })));
  const ctx = { rights: matrix.rightsOf([2]) } as Context;
  let text = '';
  const reader = new Reader(ctx, { table: () => table } as unknown as Database, (query) => {
    text = query.compile().text;
    return Promise.resolve([]);
  });
  const query = { q: 'word', sort, limit: 50, offset: 0, inactive: false };
  await reader.list({} as EntityClass<Run>, query, options);
  return text;
}

test.each<[string, Resource, string, Options, string]>([
  [
    'searched column',
    'runs.details',
    'title',
    { search: ['title', 'trainNumbers'] },
    'trainNumbers',
  ],
  ['only searched column', 'runs.details', 'title', { search: ['trainNumbers'] }, 'LIKE'],
  [
    'searched expression',
    'runs.route',
    'title',
    { search: ['title', { field: 'stopNames', value: sql`stops()` }] },
    'stops()',
  ],
  ['sorted column', 'runs.details', '-trainNumbers', { search: ['title'] }, 'trainNumbers'],
  [
    'column in an order',
    'runs.details',
    'day',
    { search: ['title'], sorts: { day: ['trainNumbers'] } },
    'trainNumbers',
  ],
  [
    'named order',
    'runs.crew',
    'vacancies',
    { search: ['title'], sorts: { vacancies: [sql`open()`] } },
    'open()',
  ],
])('a list uses a %s only for someone who may view %s', async (_, tab, sort, options, trace) => {
  expect(await statement([], sort, options)).toContain(trace);
  expect(await statement([tab], sort, options)).not.toContain(trace);
});
