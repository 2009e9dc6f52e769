import type { AuditEntry } from '@remise/contracts';
import { ID_KIND_NAMES, type IdKind } from '@remise/contracts/identity/id-documents';
import { sql, type Reader } from '@remise/service';
import { withinReach } from '../../members/users/reach';

/** The records that belong to one person, and that not every holder of the right may read. */
export const PAPER_TABLES = ['certificate', 'id_document'];

/** For the papers among these entries that the actor may read: whose each is, and what. */
export async function paperNames(
  reader: Reader,
  entries: readonly AuditEntry[],
): Promise<Map<string, string>> {
  const { ctx } = reader;
  const ids = entries.filter(({ entity }) => PAPER_TABLES.includes(entity)).map((e) => e.recordId);
  if (ids.length === 0) return new Map();
  const papers = await reader.query<{
    id: string;
    holder: string;
    type: string;
    kind: IdKind | null;
  }>(sql`
    SELECT t.id, u.first_name || ' ' || u.last_name AS holder, type, kind FROM (
      SELECT c.id, user_id, k.name AS type, NULL AS kind FROM certificate c JOIN certificate_type k ON k.id = type_id
      UNION ALL SELECT id, user_id, NULL, kind FROM id_document) t
    JOIN club_user u ON u.id = t.user_id
    WHERE u.club_id = ${ctx.club.id} AND t.id = ANY(${ids}) AND ${withinReach(ctx, sql`u.id`)}`);
  return new Map(
    papers.map(({ id, holder, type, kind }) => [
      id,
      `${holder}, ${kind ? ID_KIND_NAMES[kind][ctx.language] : type}`,
    ]),
  );
}
