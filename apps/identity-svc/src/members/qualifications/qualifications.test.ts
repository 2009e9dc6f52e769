import type { Option } from '@remise/contracts';
import { certificateTypes, certificates } from '@remise/contracts/identity/certificates';
import { functions } from '@remise/contracts/identity/functions';
import { qualifications } from '@remise/contracts/identity/qualifications';
import { users } from '@remise/contracts/identity/users';
import { TestClub, refusal } from '@remise/testing';
import { inDays } from '@remise/testing/railway';

const MEDICAL = 'Medizinische Tauglichkeit';
let club: TestClub;
let starting: Option[];
const idOf = (wanted: string) => starting.find(({ name }) => name === wanted).id;

beforeAll(async () => {
  club = await TestClub.create();
  const pages = await Promise.all(
    [functions, certificateTypes, qualifications].map(({ list }) => club.superadmin.call(list, {})),
  );
  starting = pages.flatMap(({ items }) => items);
});

async function driver(lastName: string) {
  const { id, version } = await club.superadmin.call(users.create, { firstName: 'Lok', lastName });
  await club.superadmin.call(users.setFunctions, { id, version, functionIds: [idOf('Lokführer')] });
  return id;
}

const pass = (userId: string, type: string, issuedOn: string, expiresOn?: string) =>
  club.superadmin.call(certificates.create, { userId, typeId: idOf(type), issuedOn, expiresOn });

test('a certificate that ends on 30.06. makes fit on that day and not the next, until it is renewed', async () => {
  const [anna, beat] = [await driver('Anna'), await driver('Beat')];
  await pass(anna, 'Lokführerausweis', '2022-07-01');
  await pass(anna, MEDICAL, '2026-01-01');
  await pass(beat, 'Lokführerausweis', '2025-01-01');
  const ask = () =>
    club.superadmin.call(qualifications.fitness, {
      functionId: idOf('Lokführer'),
      days: ['2027-06-30', '2027-07-01'],
    });
  const lacksMedical = { userId: beat, gaps: [{ certificate: MEDICAL, expiredOn: null }] };
  expect(await ask()).toMatchObject([
    { fit: [anna], unfit: [lacksMedical] },
    {
      fit: [],
      unfit: [
        { userId: anna, gaps: [{ certificate: 'Lokführerausweis', expiredOn: '2027-06-30' }] },
        lacksMedical,
      ],
    },
  ]);

  const grid = await club.superadmin.call(qualifications.grid, {
    day: '2027-07-01',
    standing: 'expired',
  });
  const column = grid.qualifications.findIndex(({ name }) => name === 'Triebfahrzeugführung');
  expect(grid.items.map(({ id, cells }) => [id, cells[column].until])).toEqual([
    [anna, '2027-06-30'],
  ]);

  const renewal = await pass(anna, 'Lokführerausweis', '2027-02-10');
  expect(renewal.expiresOn).toBe('2032-06-30');
  expect((await ask())[1].fit).toEqual([anna]);
  await club.superadmin.call(certificates.deactivate, { id: renewal.id });
  expect((await ask())[1].fit).toEqual([]);
});

test('a certificate cannot expire before it is issued', async () => {
  const { errors } = await refusal(
    pass(await driver('Carla'), MEDICAL, '2027-01-02', '2027-01-01'),
  );
  expect(Object.keys(errors)).toEqual(['expiresOn']);
});

test('whoever may edit a function can neither see nor drop what it needs', async () => {
  const member = await club.as(13);
  const id = idOf('Heizer');
  const changed = await member.call(functions.update, { id, version: 1, description: 'Schaufelt' });
  expect(changed).not.toHaveProperty('qualificationIds');
  const problem = await refusal(
    member.call(functions.setQualifications, { id, version: 2, qualificationIds: [] }),
  );
  expect(problem.permission).toBe('qualifications:edit');
});

test('what is still needed cannot be deactivated, so nobody becomes fit by accident', async () => {
  const type = await refusal(
    club.superadmin.call(certificateTypes.deactivate, { id: idOf('Kesselwärterprüfung') }),
  );
  const qualification = await refusal(
    club.superadmin.call(qualifications.deactivate, { id: idOf('Kesselbedienung') }),
  );
  expect([type.detail, qualification.detail]).toEqual([
    expect.stringContaining('Kesselbedienung'),
    expect.stringContaining('Heizer'),
  ]);
});

test('people see their own certificates and functions, and no others', async () => {
  const { user, client } = await club.enrol(13);
  await club.superadmin.call(users.setFunctions, {
    id: user.id,
    version: user.version,
    functionIds: [idOf('Heizer')],
  });
  expect(await client.call(qualifications.myFunctions, {})).toMatchObject([
    { name: 'Heizer', assessment: { standing: 'missing' }, lacking: ['Kesselwärterprüfung'] },
  ]);
  await pass(user.id, 'Kesselwärterprüfung', '2020-01-01');
  expect((await client.call(certificates.mine, {})).items).toMatchObject([
    { expiresOn: null, standing: 'valid' },
  ]);
});

const expiries = async (userId: string) =>
  (await club.superadmin.call(certificates.list, { userId, sort: 'issuedOn' })).items.map(
    ({ expiresOn }) => expiresOn,
  );

test('the grid shows a licence that has expired, also without a medical', async () => {
  const id = await driver('Abgelaufen');
  await pass(id, 'Lokführerausweis', '2021-12-01');
  for (const standing of ['expired', 'missing'] as const) {
    const grid = await club.superadmin.call(qualifications.grid, {
      q: 'Abgelaufen',
      day: '2026-12-24',
      standing,
    });
    expect(grid.items[0].cells).toContainEqual({
      standing: 'expired',
      until: '2026-11-30',
      certificate: 'Lokführerausweis',
      missing: [MEDICAL],
    });
  }
});

test('a computed expiry follows a corrected exam, and a typed one stays', async () => {
  const [computed, typed] = [await driver('Gerechnet'), await driver('Getippt')];
  for (const { id, version, expiresOn } of [
    await pass(computed, 'Erste Hilfe', '2026-12-24'),
    await pass(typed, 'Erste Hilfe', '2026-12-24', '2028-12-23'),
  ])
    await club.superadmin.call(certificates.update, {
      id,
      version,
      issuedOn: '2023-03-01',
      expiresOn,
    });
  expect([await expiries(computed), await expiries(typed)]).toEqual([
    ['2025-02-28'],
    ['2028-12-23'],
  ]);
});

test('a renewal counts from the old expiry in whatever order the two are entered, while both stand', async () => {
  const id = await driver('Nachgetragen');
  await pass(id, 'Erste Hilfe', '2021-11-15');
  const first = await pass(id, 'Erste Hilfe', '2020-01-01');
  expect(await expiries(id)).toEqual(['2021-12-31', '2023-12-31']);
  await club.superadmin.call(certificates.deactivate, { id: first.id });
  expect(await expiries(id)).toEqual(['2023-11-14']);
});

test('a certificate that has been renewed no longer warns', async () => {
  const userId = await driver('Erneuert');
  expect((await pass(userId, MEDICAL, inDays(-900), inDays(20))).standing).toBe('expiring');
  await pass(userId, MEDICAL, inDays(0));
  expect((await club.superadmin.call(certificates.list, { userId })).items).toMatchObject([
    { standing: 'valid', renewed: true },
    { standing: 'valid', renewed: false },
  ]);
});

test('a renewal window cannot be longer than the validity', async () => {
  const values = { name: 'Kurs', validityMonths: 12, renewalMonths: 13 };
  const { errors } = await refusal(club.superadmin.call(certificateTypes.create, values));
  expect(Object.keys(errors)).toEqual(['renewalMonths']);
});
