// A club of real size, or a multiple of it. One run is made through the API, and SQL copies it.
import type { ApiClient } from '@remise/contracts';
import { reservations } from '@remise/contracts/operations/reservations';
import { TestClub, queryDatabase } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { Workshop, daysAgo } from '@remise/testing/workshop';
import { ADD_WORKS } from './association';
import type { Installation } from './benchmark';

const REAL = { members: 120, vehicles: 25, works: 2000, runsAYear: 300, years: 5 };
const JOBS = ['Lokführer', 'Heizer', 'Zugchef', 'Zugbegleiter', 'Service'];
const DUTIES = 10;
const BOOKINGS = 20;

export interface LargeClub {
  readonly admin: ApiClient;
  /** Someone who can take duties. */
  readonly volunteer: ApiClient;
  readonly runId: string;
  readonly vehicleId: string;
}

/** Each has two of the functions, and every certificate. */
const ADD_MEMBERS = `
  WITH people AS (
    INSERT INTO identity.club_user (club_id, first_name, last_name, roles, function_ids)
    SELECT $1, 'Mitglied', 'Nummer ' || n, ARRAY[13], ARRAY[($3::uuid[])[1 + n % 5], ($3::uuid[])[1 + (n + 1) % 5]]
    FROM generate_series(1, $2) n RETURNING id)
  INSERT INTO identity.certificate (club_id, user_id, type_id, issued_on, expires_on)
  SELECT $1, people.id, type.id, current_date - 2000, current_date + 1000
  FROM people, identity.certificate_type type WHERE type.club_id = $1`;

/** Evenly over the years, of which the last lies ahead. */
const ADD_RUNS = `
  INSERT INTO operations.run SELECT copy.* FROM operations.run t, generate_series(1, $2) n,
    LATERAL (SELECT (n * 365 * ${REAL.years} / $2 - 365 * ${REAL.years - 1}) AS ahead) place,
    LATERAL (SELECT current_date + ahead - t.day AS shift) moved,
    jsonb_populate_record(t, jsonb_build_object('id', gen_random_uuid(), 'title', 'Fahrt ' || n,
      'status', CASE WHEN ahead < 0 THEN 'closed' ELSE 'confirmed' END, 'day', t.day + shift, 'last_day', t.last_day + shift,
      'starts_at', t.starts_at + shift * interval '1 day', 'ends_at', t.ends_at + shift * interval '1 day')) copy
  WHERE t.id = $1`;

/** Gives each other run of the club a copy of the first one's rows, with these columns changed. */
const copyParts = (table: string, changes = '', joins = ''): string => `
  INSERT INTO operations.${table} SELECT copy.* FROM operations.${table} t
    JOIN operations.run first ON first.id = t.run_id
    JOIN (SELECT *, row_number() OVER (PARTITION BY club_id ORDER BY day, id)::int AS n FROM operations.run) run
      ON run.club_id = t.club_id AND run.id <> first.id ${joins},
    jsonb_populate_record(t, jsonb_build_object('id', gen_random_uuid(), 'run_id', run.id ${changes})) copy
  WHERE first.id = $1 ORDER BY run.n`;

/** Three in ten coming duties are vacant. */
const ADD_DUTIES = copyParts(
  'duty',
  `, 'starts_at', t.starts_at + (run.starts_at - first.starts_at), 'ends_at', t.ends_at + (run.starts_at - first.starts_at),
   'user_id', CASE WHEN run.status = 'closed' OR abs(hashtext(t.id || run.title)) % 10 >= 3
     THEN able.ids[1 + (run.n * ${DUTIES} + t.note::int) % cardinality(able.ids)] END`,
  `JOIN (SELECT function_id, array_agg(id) AS ids FROM identity.club_user, unnest(function_ids) function_id GROUP BY 1) able
     ON able.function_id = t.function_id`,
);

const ADD_CONSISTS = copyParts(
  'consist_entry',
  `, 'vehicle_id', fleet.ids[1 + (run.n * 5 + t.position) % cardinality(fleet.ids)]`,
  `JOIN (SELECT club_id, array_agg(id) AS ids FROM maintenance.vehicle GROUP BY 1) fleet ON fleet.club_id = t.club_id`,
);

const ADD_CLOSINGS = `
  INSERT INTO operations.closing (club_id, run_id, passengers, coal_kg, oil_litres, water_litres, incidents, vehicles, crew)
  SELECT club_id, id, 80, 900, 5, 6000, '',
    (SELECT jsonb_agg(jsonb_build_object('vehicleId', vehicle_id, 'name', name, 'guest', false, 'kind', snapshot -> 'kind', 'metres', 22000, 'minutes', 300))
      FROM operations.consist_entry WHERE club_id = run.club_id AND run_id = run.id),
    (SELECT jsonb_agg(jsonb_build_object('dutyId', id, 'minutes', 480))
      FROM operations.duty WHERE club_id = run.club_id AND run_id = run.id)
  FROM operations.run WHERE club_id = $1 AND status = 'closed'`;

const auditOf = (table: string, parent = 'NULL'): string => `
  INSERT INTO operations.audit (club_id, at, actor_name, operation, request_id, entity, record_id, action, after)
  SELECT club_id, now() - random() * interval '1400 days', 'Test Person', '', '', '${table}', id, 'create',
    jsonb_strip_nulls(jsonb_build_object('runId', ${parent}, 'note', md5(id::text)))
  FROM operations.${table} WHERE club_id = $1`;

async function firstRun(railway: Railway): Promise<string> {
  const [au, berg] = railway.placeIds;
  const run = await railway.run({ day: inDays(500) });
  const section = { metres: 5500, requiredRatio: 60 };
  await railway.setStops(run, [
    { departure: '09:00', ...section },
    { arrival: '10:00', departure: '10:10', ...section },
    { arrival: '11:00', departure: '13:00', ...section },
    { placeId: berg, arrival: '14:00', departure: '14:10', ...section },
    { placeId: au, arrival: '15:00' },
  ]);
  const train = [railway.engine(), ...[1, 2, 3, 4].map(() => railway.coach())];
  await railway.setTrain(run, await Promise.all(train));
  for (let place = 0; place < DUTIES; place++)
    await railway.duty(run, '08:00-16:00', {
      functionId: railway.job(JOBS[place % JOBS.length]),
      note: String(place),
    });
  for (let party = 0; party < BOOKINGS; party++)
    await railway.api.call(reservations.create, { runId: run.id, name: `Gast ${party}`, seats: 4 });
  return run.id;
}

export async function buildLargeClub(
  { origin, databaseUrl }: Pick<Installation, 'origin' | 'databaseUrl'>,
  size: number,
): Promise<LargeClub> {
  const query = <Row extends object>(text: string, ...values: unknown[]): Promise<Row[]> =>
    queryDatabase<Row>(text, values, databaseUrl);
  const club = await TestClub.create(origin);
  const admin = await club.as(2);
  const [railway, shop] = [await Railway.of(admin), new Workshop(admin)];
  const runId = await firstRun(railway);
  const rule = await shop.rule({ everyKm: 5000 });
  const fleet = [];
  while (fleet.length < REAL.vehicles * size) {
    const vehicle = await shop.vehicle({ name: `Wagen Nr. ${fleet.length + 1}` });
    await shop.km(vehicle, 100, daysAgo(100));
    await shop.plan(rule, vehicle, { lastKm: 0 });
    fleet.push(vehicle);
  }
  const jobIds = JOBS.map((job) => railway.job(job));
  await query(ADD_MEMBERS, club.id, REAL.members * size, jobIds);
  await query(ADD_WORKS, [club.id], REAL.works * size, 'Wagen Nr. ', fleet.length);
  await query(ADD_RUNS, runId, REAL.runsAYear * REAL.years * size);
  await query('ANALYZE');
  const bookings = copyParts('reservation', `, 'from_stop_id', null, 'to_stop_id', null`);
  for (const text of [copyParts('stop'), ADD_CONSISTS, ADD_DUTIES, bookings])
    await query(text, runId);
  await query('ANALYZE');
  await query(ADD_CLOSINGS, club.id);
  await query(auditOf('run'), club.id);
  for (const part of ['stop', 'consist_entry', 'duty', 'reservation', 'closing'])
    await query(auditOf(part, 'run_id'), club.id);
  await query('VACUUM ANALYZE');
  await query('CHECKPOINT');

  const { client: volunteer, user } = await club.holder(9);
  await railway.qualify(user);
  return { admin, volunteer, runId, vehicleId: fleet[0]?.id ?? '' };
}
