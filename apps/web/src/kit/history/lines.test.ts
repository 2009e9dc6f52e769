import { LABELS } from '@remise/contracts/core/labels';
import { TABLES } from '@remise/contracts/tables';
import { recordTables } from '@remise/testing/tables';
import { isShown, linesOf } from './lines';

test('every table is declared, and every column has a label unless it is never shown', async () => {
  const tables = await recordTables();
  expect(Object.keys(TABLES).sort()).toEqual([...tables.keys()].sort());
  const unlabelled = [...tables].flatMap(([table, fields]) =>
    fields
      .filter(
        (field) => isShown(table, field) && !(field in { ...LABELS, ...TABLES[table].fields }),
      )
      .map((field) => `${table}.${field}`),
  );
  expect(unlabelled).toEqual([]);
});

const yes = { point: '1.1', choice: 'yes', valueMilli: null, note: '' };

test.each([
  ['vehicle', 'weightKg', 42_500, 43_000, 'Gewicht: 42.5 t → 43 t'],
  ['closing', 'coalKg', null, 800, 'Kohle (kg):  → 800'],
  ['effort', 'minutes', 90, 125, 'Dauer: 1:30 h → 2:05 h'],
  ['stock_item', 'priceRappen', 150, 120_000, "Preis: CHF 1.50 → CHF 1'200.00"],
  ['appointment', 'unit', 'weeks', 'months', 'Einheit: Wochen → Monate'],
  ['stock_item', 'unit', 'kg', 'weeks', 'Einheit: kg → weeks'],
  ['import', 'failure', null, { de: 'Leer', en: 'Empty', fr: 'Vide' }, 'Fehler:  → Leer'],
  [
    'checklist',
    'answers',
    [yes],
    [yes, { point: '1.2', valueMilli: 4500 }],
    'Antworten:  → Punkt 1.2 · Messwert 4.5',
  ],
])('%s.%s reads as the forms show it', (entity, name, before, after, expected) => {
  const locale = { language: 'de', timeZone: 'Europe/Zurich' } as const;
  const [line] = linesOf({ entity, fields: [{ name, before, after }] }, locale);
  expect(`${line.label}: ${line.before} → ${line.after}`).toBe(expected);
});
