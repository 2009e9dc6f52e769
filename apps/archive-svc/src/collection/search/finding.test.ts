// What people type, as opposed to what stands in a description.
import type { ApiClient } from '@remise/contracts';
import { archiveItems } from '@remise/contracts/archive/items';
import { archiveSearch } from '@remise/contracts/archive/search';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { places } from '@remise/contracts/operations/places';
import { TestClub, eventually } from '@remise/testing';

let admin: ApiClient;
beforeEach(async () => (admin = (await TestClub.create()).superadmin));

const add = (item) => admin.call(archiveItems.create, item);
const titles = async (query) =>
  (await admin.call(archiveSearch.list, { sort: 'title', ...query })).items.map(
    ({ title }) => title,
  );

test('a period finds every dating that reaches into it, as a filter and typed', async () => {
  const datings = { A: 'um 1920', B: '1915–1935', C: '1925', D: '20. Jh.', E: 'vor 1900', F: '' };
  for (const [title, dating] of Object.entries(datings)) await add({ title, dating });
  expect(await titles({ decade: 1920 })).toEqual(['A', 'B', 'C', 'D']);
  expect(await titles({ q: '1920er' })).toEqual(['A', 'B', 'C', 'D']);
  expect(await titles({ q: '1931' })).toEqual(['B', 'D']);
  expect((await titles({ q: '1925', sort: 'relevance' }))[0]).toBe('C');
  const { decade } = (await admin.call(archiveSearch.list, {})).facets;
  const countOf = (id: string) => decade.find((entry) => entry.id === id)?.count;
  expect(['1930', '1920', '1890'].map(countOf)).toEqual([2, 4, 1]);
});

test('the name of a linked vehicle or place finds an item, and every vehicle is offered', async () => {
  const fleet = await Promise.all(
    Array.from({ length: 24 }, (_, index) =>
      admin.call(vehicles.create, { name: `BC ${index + 1}` }),
    ),
  );
  const place = await admin.call(places.create, { name: 'Bäretswil' });
  await add({ title: 'Innenraum', vehicleIds: [fleet[20].id], placeIds: [place.id] });
  await add({
    title: 'Parade',
    vehicleIds: fleet.filter((_, index) => index !== 20).map(({ id }) => id),
  });
  await admin.call(vehicles.deactivate, { id: fleet[20].id });
  expect(await titles({ q: 'BC 21' })).toEqual(['Innenraum']);
  expect(await titles({ q: 'baeretswil innen' })).toEqual(['Innenraum']);
  expect((await admin.call(archiveItems.list, { q: 'bc 21' })).total).toBe(1);
  const { vehicleId } = (await admin.call(archiveSearch.list, {})).facets;
  expect(vehicleId.map(({ name }) => name)).toEqual(fleet.map(({ name }) => name));
});

test('a divided word is found whole, on any level below a fonds', async () => {
  const fonds = await add({ title: 'Nachlass', level: 'fonds' });
  const series = await add({ title: 'Akten', level: 'series', parentId: fonds.id });
  await add({ title: 'Anderswo', description: 'Hauptuntersuchung' });
  const letter = new File(['Die Haupt-\nuntersuchung ist fällig.'], 'Brief.txt');
  await admin.upload(archiveItems.upload, { parentId: series.id }, letter);
  await eventually(async () => {
    const { items } = await admin.call(archiveSearch.list, {
      q: 'Hauptuntersuchung',
      parentId: fonds.id,
    });
    expect(items).toMatchObject([
      { title: 'Brief', passage: [{}, { text: 'Haupt- untersuchung' }, {}] },
    ]);
  });
});

test('numbers in reference codes and titles sort by value', async () => {
  for (const number of [10, 2, 101, 1]) await add({ title: `Heft ${number}`, code: `B.${number}` });
  const { items } = await admin.call(archiveItems.list, { sort: 'code' });
  expect(items.map(({ code }) => code)).toEqual(['B.1', 'B.2', 'B.10', 'B.101']);
  expect(await titles({})).toEqual(['Heft 1', 'Heft 2', 'Heft 10', 'Heft 101']);
});
