import { EVERYTHING, Rights, type Resource } from '@remise/authz';
import { governorOf } from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import { TABLES } from '@remise/contracts/tables';
import * as z from 'zod';
import { sightOf } from './fields.rules';

const allBut = (hidden?: Resource) => new Rights((row) => (row === hidden ? 0 : EVERYTHING));

const governedIn = (contract?: z.ZodObject) =>
  Object.entries<z.ZodType>(contract?.shape ?? {}).flatMap(([field, schema]) => {
    const tab = governorOf(schema);
    return tab ? { field, tab } : [];
  });

function objectsIn(schema: unknown, found: Set<z.ZodObject>): Set<z.ZodObject> {
  if (schema instanceof z.ZodObject && !found.has(schema)) {
    found.add(schema);
    for (const field of Object.values(schema.shape)) objectsIn(field, found);
  } else if (schema instanceof z.ZodArray) objectsIn(schema.element, found);
  else if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    objectsIn(schema.unwrap(), found);
  return found;
}

const tabbed = Object.entries(TABLES).filter(([, { contract, tabs }]) => contract ?? tabs);

test('each tab’s field of a record in the API belongs to a table’s declared contract', () => {
  const declared = tabbed.flatMap(([, { contract }]) => governedIn(contract));
  const answered = new Set<z.ZodObject>();
  for (const { output } of OPERATIONS) objectsIn(output, answered);
  const governed = [...answered].filter(({ shape }) => 'version' in shape).flatMap(governedIn);
  expect(governed.length).toBeGreaterThan(50);
  expect(declared).toEqual(expect.arrayContaining(governed));
});

test.each(tabbed)('the history of %s shows a field only with its tab', (table, spec) => {
  const named = Object.entries(spec.tabs ?? {}).map(([field, tab]) => ({ field, tab }));
  const fields = [...governedIn(spec.contract), ...named];
  expect(fields).not.toEqual([]);
  for (const { field, tab } of fields) {
    const sights = [allBut(), allBut(tab)].map((rights) => sightOf(rights, table, field));
    expect([field, ...sights]).toEqual([field, 'shown', 'withheld']);
  }
});

test('what is not declared is shown to nobody', () => {
  expect(sightOf(allBut(), 'unheard_of', 'name')).toBe('withheld');
  expect(sightOf(allBut(), 'component', 'unheardOf')).toBe('internal');
});
