import { formatInstant, type TextValues } from '@remise/contracts';
import { sql, type Context, type Reader } from '@remise/service';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { distinct, groupedBy, idsOf } from '../../master-data/directory/lists';
import { RunEntity } from '../runs/run.entity';
import { takesPlace } from '../runs/runs.rules';
import { overlap, type Span } from './schedule.rules';

export type Clash = Span & { title: string };

export function describeClash(ctx: Context, name: string, clash: Clash): TextValues {
  const at = (instant: string): string => formatInstant(instant, ctx.club.timeZone);
  return { name, title: clash.title, from: at(clash.startsAt), to: at(clash.endsAt) };
}

/** From the first start to the last end. */
export function hullOf(spans: readonly Span[]): Span {
  const times = spans.flatMap(({ startsAt, endsAt }) => [startsAt, endsAt]).sort();
  return { startsAt: times[0] ?? '', endsAt: times.at(-1) ?? '' };
}

/** The stored runs, other than `except`, that take place during any of these spans. */
export async function runsDuring(
  reader: Reader,
  spans: readonly Span[],
  except: readonly string[],
): Promise<RunEntity[]> {
  if (spans.length === 0) return [];
  const { startsAt, endsAt } = hullOf(spans);
  const runs = await reader.find(
    RunEntity,
    sql`t.active AND t.status <> 'cancelled' AND t.starts_at < ${endsAt}
      AND t.ends_at > ${startsAt} AND t.id <> ALL(${except})`,
    'startsAt',
  );
  return runs.filter((run) => spans.some((span) => overlap(run, span)));
}

type Unsaved = readonly { readonly run: RunEntity; readonly duties: readonly DutyEntity[] }[];

/**
 * Each of these duties whose person has another at the same time. Runs in `unsaved` count as they
 * are given. No statement joins tables, so none depends on statistics, which a new club lacks.
 */
export async function doubleDuties(
  reader: Reader,
  duties: readonly DutyEntity[],
  unsaved: Unsaved = [],
): Promise<{ duty: DutyEntity; clash: Clash }[]> {
  const staffed = duties.filter(({ active, userId }) => active && userId);
  if (staffed.length === 0) return [];
  const { startsAt, endsAt } = hullOf(staffed);
  const given = unsaved.map(({ run }) => run);
  const stored = await reader.find(
    DutyEntity,
    sql`t.active AND t.user_id = ANY(${distinct(staffed.map(({ userId }) => userId))})
      AND t.starts_at < ${endsAt} AND t.ends_at > ${startsAt} AND t.run_id <> ALL(${idsOf(given)})`,
    'startsAt',
  );
  const dutiesOf = groupedBy(
    [...stored, ...unsaved.flatMap((run) => run.duties)],
    ({ userId }) => userId,
  );
  const pairs = staffed.flatMap((duty) =>
    dutiesOf(duty.userId).flatMap((other) =>
      other.active && other.id !== duty.id && overlap(duty, other) ? { duty, other } : [],
    ),
  );
  if (pairs.length === 0) return [];
  const found = await reader.find(RunEntity, {
    id: distinct(pairs.map(({ other }) => other.runId)),
  });
  const runs = new Map([...found, ...given].map((run) => [run.id, run]));
  return pairs.flatMap(({ duty, other }) => {
    const run = runs.get(other.runId);
    return run && takesPlace(run) ? { duty, clash: { ...other, title: run.title } } : [];
  });
}
