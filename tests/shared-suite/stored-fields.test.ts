// A write leaves out whatever is no column, so that a handler can pass its input on. A field whose
// column was forgotten would be accepted and lost, unless it were noticed here.
import { governorOf, isMatrixPermission, pathFields, type Operation } from '@remise/contracts';
import { TABLES } from '@remise/contracts/tables';
import { recordTables } from '@remise/testing/tables';
import { operationsThat } from './operations';
import { OTHER_TABLES, TRANSIENT } from './transient-fields';

let columns: Map<string, string[]>;
beforeAll(async () => (columns = await recordTables()));

const fieldsOf = (operation: Operation) =>
  Object.keys(operation.input.shape).filter(
    (field) => ![...pathFields(operation), 'version', 'file'].includes(field),
  );

/** The tables that the operation's row of the matrix governs, whole or in some fields. */
function tablesOf({ id, group, permission, service }: Operation) {
  const named = OTHER_TABLES[id] ?? OTHER_TABLES[group];
  if (named) return [named];
  const [wanted] = permission.split(':');
  return Object.keys(TABLES).filter((name) => {
    const { row, contract } = TABLES[name];
    const rows = typeof row === 'string' ? [row] : Object.values(row.rows);
    const tabs = Object.values(contract?.shape ?? {}).map(governorOf);
    return TABLES[name].service === service && [...rows, ...tabs].some((one) => one === wanted);
  });
}

/** What the table that fits best has no column for. */
function withoutColumn(operation: Operation) {
  const fields = fieldsOf(operation);
  const lacks = tablesOf(operation).map((table) =>
    fields.filter((field) => !columns.get(table).includes(field)),
  );
  return lacks.sort((a, b) => a.length - b.length)[0] ?? fields;
}

// Signing in and the account's own steps take secrets, and store no record.
const writes = operationsThat(
  (operation) =>
    !['GET', 'DELETE'].includes(operation.method) &&
    (isMatrixPermission(operation.permission) || operation.permission === 'superadmin') &&
    fieldsOf(operation).length > 0,
);

test.each(writes)('%s stores each of its fields, or declares it transient', (id, operation) => {
  expect(withoutColumn(operation).sort()).toEqual((TRANSIENT[id]?.split(' ') ?? []).sort());
});

test('nothing is declared for an operation that is gone', () => {
  const names = writes.flatMap(([id, { group }]) => [id, group]);
  const declared = Object.keys({ ...TRANSIENT, ...OTHER_TABLES });
  expect(declared.filter((name) => !names.includes(name))).toEqual([]);
});
