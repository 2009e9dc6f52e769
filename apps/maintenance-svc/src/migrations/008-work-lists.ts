import { migration } from '@remise/service';

/** The lists of works in their usual orders, so that a page costs the same after thirty years. */
export const workLists = migration(
  8,
  'work-lists',
  `CREATE INDEX work_by_age ON work (club_id, phase, created_at, id) WHERE active;
   CREATE INDEX work_by_start ON work (club_id, phase, planned_from, id) WHERE active;
   CREATE INDEX work_by_end ON work (club_id, phase, done_on NULLS FIRST, number, id) WHERE active;
   CREATE INDEX work_count ON work (club_id, phase) WHERE active;
   CREATE INDEX work_blocking ON work (club_id, vehicle_id) WHERE active AND blocking AND phase <> 'closed'`,
);
