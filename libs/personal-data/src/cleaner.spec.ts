import { Cleaner, type Values } from './cleaner';

const cleaner = new Cleaner({
  ...{ userId: 'user', accountId: 'account', until: '', asOthers: '{}', standIn: 'Ex' },
  ...{ names: ['Ida Alt'], sharedNames: [], contacts: [], files: [], importIds: [] },
});

test.each<[string, Values, Values]>([
  ['beside their account', { actorId: 'account', actorName: 'Ida Alt' }, { actorName: 'Ex' }],
  ['beside another account', { actorId: 'other', actorName: 'Ida Alt' }, {}],
  ['in what someone else typed', { actorId: 'account', note: 'Ida Alt' }, {}],
])('in a record that they did not write, a name %s', (_, values, changes) => {
  expect(cleaner.changesIn({}, values, {})).toEqual(changes);
});
