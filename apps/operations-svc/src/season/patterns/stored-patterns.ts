import { isDeepStrictEqual } from 'node:util';
import { sql, type Reader, type Transaction } from '@remise/service';
import { distinct } from '../../master-data/directory/lists';
import type { Revision } from '../../planning/itinerary/run-contents';
import { DayPatternEntity } from './day-pattern.entity';
import { patternAfter, valuesOf } from './pattern.rules';

type WholePattern = Pick<DayPatternEntity, 'id' | 'active' | 'blueprints'>;

export async function withBlueprints(
  reader: Reader,
  ids: readonly string[],
): Promise<WholePattern[]> {
  if (ids.length === 0) return [];
  return reader.query(sql`
    SELECT id, active, blueprints FROM day_pattern
    WHERE club_id = ${reader.ctx.club.id} AND id = ANY(${ids})`);
}

/** So that days which are placed later get what the pattern's days have become. */
export async function updatePatterns(
  tx: Transaction,
  revisions: readonly Revision[],
): Promise<void> {
  const ids = distinct(
    revisions.flatMap(({ before, after }) =>
      before ? [before.run.patternId, after.run.patternId] : [],
    ),
  );
  for (const { id, active, blueprints } of await withBlueprints(tx, ids)) {
    const after = patternAfter(id, blueprints, revisions);
    if (active && !isDeepStrictEqual(after, blueprints))
      await tx.update(DayPatternEntity, { id }, valuesOf(after));
  }
}
