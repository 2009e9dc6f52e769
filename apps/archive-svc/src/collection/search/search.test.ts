import { archiveItems } from '@remise/contracts/archive/items';
import { archiveSearch, search } from '@remise/contracts/archive/search';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { runs } from '@remise/contracts/operations/runs';
import { users } from '@remise/contracts/identity/users';
import { TestClub } from '@remise/testing';

let club: TestClub;
let vehicleId: string;

const find = (query) => club.superadmin.call(archiveSearch.list, query);
const titles = async (query) => (await find(query)).items.map(({ title }) => title);

beforeAll(async () => {
  club = await TestClub.create();
  vehicleId = (await club.superadmin.call(vehicles.create, { name: 'Gotthard 1' })).id;
  for (const item of [
    { title: 'Müller', dating: '1891', kind: 'photo' as const, tags: ['Personal'] },
    { title: 'Genève', dating: 'um 1920', kind: 'photo' as const, vehicleIds: [vehicleId] },
    { title: 'Dampflokomotive', dating: '1930–1935', kind: 'plan' as const, tags: ['Gotthard'] },
    { title: 'Ae 6/6', description: `${'Vorrede. '.repeat(40)}Am Gotthard war sie zuhause.` },
    { title: 'Be 4/6 und Re 6/6' },
  ]) {
    await club.superadmin.call(archiveItems.create, item);
  }
  await (
    await TestClub.create()
  ).superadmin.call(archiveItems.create, { title: 'ZZGEHEIM Müller Gotthard', tags: ['ZZGEHEIM'] });
});

test.each([
  ['muller', ['Müller']],
  ['Mueller', ['Müller']],
  ['MÜLLER', ['Müller']],
  ['Mu\u0308ller', ['Müller']],
  ['geneve', ['Genève']],
  ['lokomotive', ['Dampflokomotive']],
  ['Ae 6/6', ['Ae 6/6']],
  ['gotthard', ['Dampflokomotive', 'Genève', 'Ae 6/6']],
  ['ZZGEHEIM', []],
  ['%', []],
])('"%s" finds %j, the best first', async (q, expected) =>
  expect(await titles({ q })).toEqual(expected),
);

test('a hit shows the passage around its match', async () => {
  const [{ passage }] = (await find({ q: 'ZUHAUSE' })).items;
  expect(passage).toEqual([
    { text: expect.stringMatching(/^… .{40,70} war sie $/), isMatch: false },
    { text: 'zuhause', isMatch: true },
    { text: '.', isMatch: false },
  ]);
});

test('facets count the hits, and each narrows them', async () => {
  const { facets } = await find({});
  expect(facets.kind.map(({ id, count }) => `${id} ${count}`)).toEqual([
    'document 2',
    'photo 2',
    'plan 1',
  ]);
  expect(facets.decade.map(({ name }) => name)).toEqual([
    '1930–1939',
    '1920–1929',
    '1910–1919',
    '1890–1899',
  ]);
  expect(facets.vehicleId).toEqual([{ id: vehicleId, name: 'Gotthard 1', count: 1 }]);
  expect(facets.tag.map(({ id }) => id)).toEqual(['Gotthard', 'Personal']);
  expect(await titles({ vehicleId })).toEqual(['Genève']);
  expect(await titles({ kind: 'photo', tag: 'Personal', decade: 1890 })).toEqual(['Müller']);
  expect(await titles({ fromYear: 1924, toYear: 1930, sort: 'firstDay' })).toEqual([
    'Genève',
    'Dampflokomotive',
  ]);
});

test('the search for everything finds each kind only for someone who may view it', async () => {
  await club.superadmin.call(works.reportDefect, { vehicleId, title: 'Puffer' });
  await club.superadmin.call(runs.create, {
    title: 'Gotthardfest',
    day: '2027-07-10',
    kind: 'event',
  });
  await club.superadmin.call(users.create, { firstName: 'Gotthard', lastName: 'Muster' });
  const kindsFor = async (role: number) => {
    const { items } = await (await club.as(role)).call(search.everything, { q: 'gotthard' });
    return [...new Set(items.map(({ kind }) => kind))];
  };
  expect(await kindsFor(2)).toEqual(['vehicle', 'run', 'work', 'person', 'archive']);
  expect(await kindsFor(14)).toEqual(['vehicle', 'run', 'work']);
  expect(await kindsFor(16)).toEqual(['vehicle', 'person', 'archive']);
});
