import { compareNames, dayOf, endOfDay } from '@remise/contracts';
import { MAX_TREE_DEPTH, type TreeNode } from '@remise/contracts/maintenance/components';
import { sql, type Reader } from '@remise/service';

export interface Subjects {
  readonly vehicleIds?: readonly string[];
  readonly componentIds?: readonly string[];
}

/** A time during which a component was within another one, or within a vehicle, at any depth. */
export interface Containment {
  readonly componentId: string;
  readonly parentId: string | null;
  readonly vehicleId: string | null;
  readonly depth: number;
  readonly from: string;
  readonly to: string | null;
}

export function containmentsOf(
  reader: Reader,
  componentIds: readonly string[],
): Promise<Containment[]> {
  const club = reader.ctx.club.id;
  return reader.query(sql`
    WITH RECURSIVE chain AS (
      SELECT component_id, parent_id, vehicle_id, 1 AS depth, tstzrange(fitted_at, removed_at) AS during
      FROM fitting WHERE club_id = ${club} AND component_id = ANY(${componentIds})
      UNION ALL
      SELECT chain.component_id, f.parent_id, f.vehicle_id, depth + 1, during * tstzrange(f.fitted_at, f.removed_at)
      FROM chain JOIN fitting f ON f.club_id = ${club} AND f.component_id = chain.parent_id
      WHERE during && tstzrange(f.fitted_at, f.removed_at) AND depth <= ${MAX_TREE_DEPTH})
    SELECT component_id AS "componentId", parent_id AS "parentId", vehicle_id AS "vehicleId", depth,
      lower(during) AS "from", upper(during) AS "to"
    FROM chain WHERE NOT isempty(during) ORDER BY lower(during)`);
}

/** The vehicle that a component was in at a moment, from the containments of that component. */
export function vehicleAt(
  containments: readonly Containment[],
  componentId: string,
  moment: string,
): string | null {
  const stint = containments.find(
    (row) =>
      row.componentId === componentId &&
      row.vehicleId !== null &&
      row.from <= moment &&
      (row.to === null || moment < row.to),
  );
  return stint?.vehicleId ?? null;
}

/** The given components, and all that have ever been in them or in the given vehicles. */
export async function everWithin(
  reader: Reader,
  { vehicleIds = [], componentIds = [] }: Subjects,
): Promise<string[]> {
  const club = reader.ctx.club.id;
  const rows = await reader.query<{ id: string }>(sql`
    WITH RECURSIVE within AS (
      SELECT unnest(${componentIds}::uuid[]) AS id
      UNION SELECT component_id FROM fitting WHERE club_id = ${club} AND vehicle_id = ANY(${vehicleIds})
      UNION SELECT f.component_id FROM within JOIN fitting f ON f.club_id = ${club} AND f.parent_id = within.id)
    SELECT id FROM within`);
  return rows.map(({ id }) => id);
}

type Row = Omit<TreeNode, 'fittedOn'> & { holderId: string; fittedAt: string };

/** What a vehicle or a component holds, now or at the end of a day. Children follow their parent. */
export async function treeOf(reader: Reader, holderId: string, day?: string): Promise<TreeNode[]> {
  const { id: club, timeZone } = reader.ctx.club;
  const moment = day ? endOfDay(day, timeZone) : 'infinity';
  const then = sql`f.club_id = ${club} AND tstzrange(f.fitted_at, f.removed_at) @> ${moment}::timestamptz`;
  const rows = await reader.query<Row>(sql`
    WITH RECURSIVE tree AS (
      SELECT f.component_id, ${holderId}::uuid AS holder_id, f.fitted_at, 0 AS depth
      FROM fitting f WHERE ${then} AND (f.vehicle_id = ${holderId} OR f.parent_id = ${holderId})
      UNION ALL
      SELECT f.component_id, f.parent_id, f.fitted_at, depth + 1
      FROM tree JOIN fitting f ON f.parent_id = tree.component_id WHERE ${then} AND depth < ${MAX_TREE_DEPTH})
    SELECT c.id, c.version, c.name, c.level, c.safety_critical AS "safetyCritical", c.serial_number AS "serialNumber",
      holder_id AS "holderId", fitted_at AS "fittedAt", depth
    FROM tree JOIN component c ON c.id = tree.component_id`);
  const children = new Map<string, Row[]>();
  for (const row of rows.sort((a, b) => compareNames(a.name, b.name)))
    children.set(row.holderId, [...(children.get(row.holderId) ?? []), row]);
  const below = (id: string): TreeNode[] =>
    (children.get(id) ?? []).flatMap((row) => [
      { ...row, fittedOn: dayOf(row.fittedAt, timeZone) },
      ...below(row.id),
    ]);
  return below(holderId);
}
