import { stock } from '@remise/contracts/maintenance/stock';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { places } from '@remise/contracts/operations/places';
import { groups } from '@remise/contracts/identity/groups';
import { TestClub, queryDatabase } from '@remise/testing';

test.each([
  ['vehicles', vehicles],
  ['spare parts', stock['spare-parts']],
  ['places', places],
  ['groups', groups],
])('numbers in the names of %s sort by value', async (_, { create, list }) => {
  const { superadmin } = await TestClub.create();
  for (const name of ['B 10', 'b 2', 'Ä 3', 'B 101']) await superadmin.call(create, { name });
  const { items } = await superadmin.call(list, {});
  expect(items.map(({ name }) => name)).toEqual(['Ä 3', 'b 2', 'B 10', 'B 101']);
});

test('every record’s name or title sorts by value; `sortByValue` in a migration does that', async () => {
  const others = await queryDatabase<{ name: string }>(
    `SELECT table_name AS name FROM information_schema.columns c
     WHERE column_name IN ('name', 'title', 'last_name') AND collation_name IS DISTINCT FROM 'by_value'
       AND data_type = 'text' AND EXISTS (
         SELECT FROM information_schema.columns v WHERE v.column_name = 'created_by'
           AND (v.table_schema, v.table_name) = (c.table_schema, c.table_name))
     ORDER BY 1`,
  );
  // A function in the database depends on these two columns, which fixes their order.
  expect(others.map(({ name }) => name)).toEqual(['account', 'appointment_execution']);
});
