import { addToDay } from '@remise/contracts';
import { functions } from '@remise/contracts/identity/functions';
import { qualifications } from '@remise/contracts/identity/qualifications';
import { roles } from '@remise/contracts/identity/roles';
import { TestClub, queryDatabase } from '@remise/testing';
import { medianMs, within, type Benchmark } from './benchmark';

const MEMBERS = 500;
const DAYS = Array.from({ length: 30 }, (_, days) => addToDay('2027-06-01', { days }));

/** Everyone drives and has a certificate of each type; some of those run out during `DAYS`. */
const FILL = `
  WITH people AS (
    INSERT INTO identity.club_user (club_id, first_name, last_name, roles, function_ids)
    SELECT $1, 'Mitglied', 'Nummer ' || n, ARRAY[3 + n % 13], ARRAY[$2::uuid]
    FROM generate_series(1, ${MEMBERS}) n RETURNING id)
  INSERT INTO identity.certificate (club_id, user_id, type_id, issued_on, expires_on)
  SELECT $1, people.id, type.id, '2024-01-01', date '2027-06-01' + (row_number() OVER () % 900)::integer
  FROM people, identity.certificate_type type WHERE type.club_id = $1`;

export const qualificationsAndMatrix: Benchmark = async ({ origin, databaseUrl }) => {
  const club = await TestClub.create(origin);
  const admin = await club.as(2);
  const functionId = (await admin.call(functions.list, { q: 'Lokführer' })).items[0]?.id ?? '';
  await queryDatabase(FILL, [club.id, functionId], databaseUrl);

  const matrix = await admin.call(roles.matrix, {});
  const changes = matrix.roles.map((role) => ({ resource: 'places', role, mark: '' }) as const);
  const fitness = await medianMs(() =>
    admin.call(qualifications.fitness, { functionId, days: DAYS }),
  );
  const grid = await medianMs(() => admin.call(qualifications.grid, {}));
  const preview = await medianMs(() => admin.call(roles.preview, { changes }));
  return [
    within(300, `Who of ${MEMBERS} members is fit on each of ${DAYS.length} days`, fitness),
    within(300, `The qualification grid of ${MEMBERS} members`, grid),
    within(300, `The preview of a matrix change for ${MEMBERS} members`, preview),
  ];
};
