// Ties the matrix's rows to operations and to pages.
import { RESOURCES } from '@remise/authz';
import { OPERATIONS } from '@remise/contracts/all';
import { AREAS } from '.';

const pages = AREAS.flatMap((area) => area.pages).flatMap((page) => [page, ...(page.tabs ?? [])]);
const rowOf = (access: string) => access.split(':')[0];

test('every row of the matrix governs an operation', () => {
  const served = new Set(OPERATIONS.map(({ permission }) => rowOf(permission)));
  expect(RESOURCES.filter((row) => !served.has(row))).toEqual([]);
});

test('every row of the matrix is at work on a page', () => {
  const shown = new Set(
    pages.flatMap((page) => [...[page.access].flat().map(rowOf), ...(page.alsoServes ?? [])]),
  );
  expect(RESOURCES.filter((row) => !shown.has(row))).toEqual([]);
});

test('every page has a component or tabs', () => {
  expect(pages.filter(({ load, tabs }) => !load && !tabs)).toEqual([]);
});

test('no two pages share an address', () => {
  const paths = AREAS.flatMap((area) => area.pages).map(({ path }) => path);
  expect(paths.filter((path, index) => paths.indexOf(path) !== index)).toEqual([]);
});
