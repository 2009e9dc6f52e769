// Turns the association's CSV files into typed data, so that a misspelt page does not compile.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

const read = (name) => parse(readFileSync(`libs/authz/data/${name}.csv`), { columns: true });
const lines = (rows) => rows.map((row) => `  ${JSON.stringify(row)},`).join('\n');

const sheet = read('role-matrix').map(({ resource, page, scope, source, ...cells }) => ({
  resource,
  page,
  scope,
  source,
  cells: Object.values(cells).join(','),
}));

writeFileSync(
  'libs/authz/src/sheet.generated.ts',
  `// Written by \`npm run generate\` from libs/authz/data. \`cells\` holds the roles 2 to 18.
export const SHEET = [
${lines(sheet)}
] as const;

export const DEPARTURES = [
${lines(read('role-matrix-departures'))}
] as const;
`,
);
