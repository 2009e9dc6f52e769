import type { ApiClient } from '@remise/contracts';
import { TestClub, queryDatabase } from '@remise/testing';
import type { Installation } from './benchmark';

export const CLUBS = 50;
const VEHICLES = 40;

/** A club's admin, and some of its records to ask for. */
export interface Member {
  readonly client: ApiClient;
  readonly vehicleIds: string[];
  readonly workIds: string[];
  readonly itemIds: string[];
}

// Each statement goes through the clubs in turn, so that a club's rows lie scattered, as after years of use.
const CLUB = 'unnest($1::uuid[]) club';

const ADD_VEHICLES = `
  INSERT INTO maintenance.vehicle (club_id, name) SELECT club, 'Wagen ' || n FROM generate_series(1, $2) n, ${CLUB}`;

/** Of 100 works, 6 are open and 4 planned. The others were closed over 30 years. */
export const ADD_WORKS = `
  INSERT INTO maintenance.work (club_id, number, kind, phase, vehicle_id, title, description, opened_on, reporter_name, planned_from, done_on, result)
  SELECT club, n, 'defect', phase, vehicle.id, 'Mangel ' || n, repeat(md5(n::text) || ' ', 4), day, 'Test Person',
    CASE phase WHEN 'planned' THEN day END, CASE phase WHEN 'closed' THEN day END, CASE phase WHEN 'closed' THEN 'Behoben' ELSE '' END
  FROM generate_series(1, $2) n CROSS JOIN ${CLUB}
    CROSS JOIN LATERAL (SELECT CASE WHEN n % 100 < 6 THEN 'open' WHEN n % 100 < 10 THEN 'planned' ELSE 'closed' END AS phase,
      current_date - (11000 * ($2 - n) / $2) AS day) made
    JOIN maintenance.vehicle ON vehicle.club_id = club AND vehicle.name = $3::text || 1 + n % $4::int
  ORDER BY n`;

const ADD_ITEMS = `
  INSERT INTO archive.item (club_id, code, title, description)
  SELECT club, 'A.' || n, 'Aufnahme ' || n, 'Beschreibung ' || md5(n::text) FROM generate_series(1, $2) n, ${CLUB} ORDER BY n`;

/** Each record comes with its audit entry, and each work with its first step and its hours. */
const ADD_HISTORY = `
  INSERT INTO maintenance.work_step (club_id, work_id, kind, actor_name) SELECT club_id, id, 'opened', reporter_name FROM maintenance.work;
  INSERT INTO maintenance.effort (club_id, work_id, user_id, person_name, day, minutes)
    SELECT club_id, id, club_id, reporter_name, done_on, 90 FROM maintenance.work WHERE phase = 'closed';
  INSERT INTO maintenance.audit (club_id, actor_name, operation, request_id, entity, record_id, action, after)
    SELECT club_id, reporter_name, '', '', 'work', id, 'create', jsonb_build_object('title', title) FROM maintenance.work;
  INSERT INTO archive.audit (club_id, actor_name, operation, request_id, entity, record_id, action, after)
    SELECT club_id, 'Test Person', '', '', 'item', id, 'create', jsonb_build_object('title', title) FROM archive.item`;

/** Adds the clubs, which share these numbers of works and archive items equally. */
export async function buildAssociation(
  { origin, databaseUrl }: Pick<Installation, 'origin' | 'databaseUrl'>,
  works: number,
  items: number,
): Promise<Member[]> {
  const query = <Row extends object>(text: string, ...values: unknown[]): Promise<Row[]> =>
    queryDatabase<Row>(text, values, databaseUrl);
  const clubs: TestClub[] = [];
  while (clubs.length < CLUBS) clubs.push(await TestClub.create(origin));
  const ids = clubs.map(({ id }) => id);
  await query(ADD_VEHICLES, ids, VEHICLES);
  await query('ANALYZE maintenance.vehicle');
  await Promise.all([
    query(ADD_WORKS, ids, works / CLUBS, 'Wagen ', VEHICLES),
    query(ADD_ITEMS, ids, items / CLUBS),
  ]);
  await query('ANALYZE maintenance.work');
  await query(ADD_HISTORY);
  await query('VACUUM ANALYZE');
  await query('CHECKPOINT');

  const some = async (table: string, club: TestClub): Promise<string[]> => {
    const text = `SELECT id FROM ${table} WHERE club_id = $1 ORDER BY id LIMIT 200`;
    return (await query<{ id: string }>(text, club.id)).map(({ id }) => id);
  };
  const members: Member[] = [];
  for (const club of clubs) {
    members.push({
      client: await club.as(2),
      vehicleIds: await some('maintenance.vehicle', club),
      workIds: await some('maintenance.work', club),
      itemIds: await some('archive.item', club),
    });
  }
  return members;
}
