import { OPERATIONS } from '@remise/contracts/all';
import { places } from '@remise/contracts/operations/places';
import { changedFields, versionOf } from './changed-fields';

const shown = { id: 'a', version: 3, name: 'Bauma', abbreviation: 'BMA', latitude: null };

test('a change names its record, and only the fields that differ', () => {
  const input = { ...versionOf(shown), name: 'Bauma', abbreviation: '', latitude: null };
  expect(changedFields(places.update, input)).toEqual({ id: 'a', version: 3, abbreviation: '' });
});

test('no change fills in a value for a field that was left out', () => {
  const filledIn = OPERATIONS.filter(({ method }) => method === 'PATCH').flatMap(({ id, input }) =>
    Object.keys(input.shape)
      .filter((name) => input.shape[name].safeParse(undefined).data !== undefined)
      .map((name) => `${id}: ${name}`),
  );
  // These two are notes on the change, and no field of a record.
  expect(filledIn).toEqual(['roles.change: note', 'roles.changeDefault: note']);
});
