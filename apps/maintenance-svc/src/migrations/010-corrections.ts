import { clubTable, foreignKey, migration } from '@remise/service';

const CORRECTED_TABLES = [
  'reading',
  'log_entry',
  'stock_movement',
  'effort',
  'release',
  'appointment_execution',
];

/** Every entry can be corrected or voided, and knows the entries that were written with it. */
export const correctionsAndSources = migration(
  10,
  'corrections',
  ...CORRECTED_TABLES.map(
    (table) => `ALTER TABLE "${table}"
      ADD voided boolean NOT NULL DEFAULT false, ADD corrections jsonb NOT NULL DEFAULT '[]'`,
  ),
  `ALTER TABLE appointment_execution DROP CONSTRAINT appointment_execution_appointment_id_due_on_key;
   CREATE UNIQUE INDEX one_execution_a_day ON appointment_execution (appointment_id, due_on) WHERE NOT voided`,

  // The audit entries of one transaction share their club, moment and request.
  `CREATE TEMPORARY TABLE written ON COMMIT DROP AS
   SELECT md5(concat(club_id, at, request_id))::uuid AS write_id, operation, entity, record_id, action, after
   FROM audit WHERE entity IN ('fitting', 'log_entry', 'work', 'release', 'reading', 'stock_item', 'stock_movement');
   CREATE INDEX ON written (record_id); CREATE INDEX ON written (write_id); ANALYZE written`,

  `ALTER TABLE fitting ADD fitted_by uuid, ADD removed_by uuid, ADD by_configuration boolean NOT NULL DEFAULT false;
   UPDATE fitting t SET fitted_by = write_id, by_configuration = operation = 'configurations.apply'
   FROM written WHERE record_id = t.id AND action = 'create';
   UPDATE fitting t SET removed_by = write_id FROM written WHERE record_id = t.id AND action = 'update';
   CREATE INDEX ON fitting (club_id, fitted_by); CREATE INDEX ON fitting (club_id, removed_by)`,

  `ALTER TABLE log_entry ADD source_id uuid;
   UPDATE log_entry t SET source_id = write_id FROM written
   WHERE record_id = t.id AND action = 'create' AND (operation LIKE 'components.%' OR operation = 'configurations.apply');
   UPDATE log_entry t SET source_id = other.record_id FROM written own JOIN written other USING (write_id)
   WHERE own.record_id = t.id AND own.action = 'create' AND other.entity IN ('release', 'reading')
     AND t.kind IN ('taken-out', 'released', 'returned', 'meter-replaced');
   UPDATE log_entry t SET source_id = work.id
   FROM written own JOIN written other USING (write_id) JOIN work ON work.id = other.record_id
   WHERE own.record_id = t.id AND own.action = 'create' AND t.kind = 'maintained' AND other.after ->> 'phase' = 'closed'
     AND work.title = t.subject AND work.component_id IS NOT DISTINCT FROM t.component_id;
   CREATE INDEX ON log_entry (club_id, source_id)`,

  `ALTER TABLE work ADD reported_vehicle_id uuid, ADD done_at timestamptz,
     ADD voided boolean NOT NULL DEFAULT false, ADD blocked_by_event boolean NOT NULL DEFAULT false;
   UPDATE work t SET
     reported_vehicle_id = CASE WHEN NOT automatic THEN coalesce(
       (SELECT (after ->> 'vehicleId')::uuid FROM written WHERE record_id = t.id AND action = 'create'), vehicle_id) END,
     done_at = CASE WHEN phase = 'closed' THEN coalesce(
       (SELECT max(created_at) FROM work_step WHERE club_id = t.club_id AND work_id = t.id AND kind = 'close'), updated_at) END`,
  foreignKey('work', 'reported_vehicle_id', 'vehicle'),

  // Movements used to count in the order of entry. Around a count they keep it, so that no stock changes.
  `ALTER TABLE stock_movement ADD counts_on date, ADD voided_with_work boolean NOT NULL DEFAULT false;
   UPDATE stock_movement t SET counts_on = '0001-01-01' FROM written own JOIN written item USING (write_id)
   WHERE own.record_id = t.id AND item.record_id = t.item_id AND item.action = 'create';
   UPDATE stock_movement t SET counts_on = latest FROM (
     SELECT id, max(day) OVER (PARTITION BY item_id ORDER BY created_at, id) AS latest,
       bool_or(kind = 'count') OVER (PARTITION BY item_id) AS is_counted
     FROM stock_movement WHERE counts_on IS NULL) entered
   WHERE entered.id = t.id AND is_counted AND latest > t.day`,

  clubTable(
    'event_demand',
    `source_id uuid NOT NULL,
     vehicle_id uuid NOT NULL,
     rule_id uuid NOT NULL,
     plan_id uuid,
     work_id uuid,
     day date NOT NULL,
     at timestamptz NOT NULL,
     blocking boolean NOT NULL,
     description text NOT NULL,
     voided boolean NOT NULL DEFAULT false`,
  ),
  foreignKey('event_demand', 'vehicle_id', 'vehicle'),
  foreignKey('event_demand', 'rule_id', 'rule'),
  foreignKey('event_demand', 'plan_id', 'plan'),
  foreignKey('event_demand', 'work_id', 'work'),
  'DROP TABLE written',
);
