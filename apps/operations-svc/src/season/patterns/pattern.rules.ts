import { RUN_ASPECTS, type RunAspect } from '@remise/contracts/operations/run-names';
import { pick } from '../../master-data/directory/lists';
import type { Revision, RunContents } from '../../planning/itinerary/run-contents';
import {
  fitsRoute,
  newRun,
  settled,
  withBlueprint,
  type Stock,
} from '../../planning/revisions/apply-blueprint';
import {
  blueprintOf,
  deviationsOf,
  differingAspects,
  marksOf,
  type Blueprint,
} from '../../planning/revisions/blueprint';
import type { Proposal } from '../changes/proposal';

/** One of a pattern's runs. It is stored, so its fields keep their names. */
export interface PatternRun extends Blueprint {
  readonly key: string;
  readonly needsPath: boolean;
}

export const patternRunOf = (contents: RunContents, key: string): PatternRun => ({
  ...blueprintOf(contents),
  key,
  needsPath: contents.run.pathState !== 'notNeeded',
});

/** The run as one of a pattern's, from which it does not differ. */
export function joined(contents: RunContents, patternId: string, patternKey: string): RunContents {
  return {
    ...contents,
    run: { ...contents.run, patternId, patternKey, patternMarks: marksOf(contents) },
  };
}

export function placed(
  planned: PatternRun,
  patternId: string,
  day: string,
  stock: Stock,
  zone: string,
): RunContents {
  return joined(newRun(planned, day, planned.needsPath, stock, zone), patternId, planned.key);
}

/** From now on, these parts of the run count as the pattern's. */
export function following(contents: RunContents, aspects: readonly RunAspect[]): RunContents {
  const { run } = contents;
  if (!run.patternMarks || aspects.length === 0) return contents;
  return {
    ...contents,
    run: { ...run, patternMarks: { ...run.patternMarks, ...pick(marksOf(contents), aspects) } },
  };
}

/** A change to a pattern's days is no change of the single day. What the day had of its own stays its own. */
export function asPatternChange(
  proposal: Proposal,
  before: RunContents,
  after: RunContents,
): RunContents {
  const changed = differingAspects(marksOf(before), marksOf(after));
  const own = deviationsOf(before).filter((aspect) => changed.includes(aspect));
  if (own.length > 0) proposal.keep(before.run, 'ownChanged', own);
  return following(
    after,
    changed.filter((aspect) => !own.includes(aspect)),
  );
}

/**
 * A pattern's run as it is around a date, which may lie before a change to "the following days".
 * Each part is that of the last earlier day that follows the pattern in it, or else of the next one.
 * `others` are in the order of their days.
 */
export function usualOn(day: string, latest: Blueprint, others: readonly RunContents[]): Blueprint {
  return RUN_ASPECTS.reduce((blueprint, aspect) => {
    const usual = others.filter((other) => !deviationsOf(other).includes(aspect));
    const model = usual.findLast(({ run }) => run.day < day) ?? usual[0];
    return model ? { ...blueprint, ...pick(blueprintOf(model), [aspect]) } : blueprint;
  }, latest);
}

/** The run with these parts of a blueprint, as its pattern's. */
export function adopting(
  before: RunContents,
  blueprint: Blueprint,
  aspects: readonly RunAspect[],
  stock: Stock,
  zone: string,
): RunContents {
  return following(
    settled(withBlueprint(before, pick(blueprint, aspects), stock), zone, before),
    aspects,
  );
}

/**
 * Which of the parts that were changed on `source` another day takes over. It keeps its own, and
 * with a timetable of its own also the duties and changes of consist that go with that.
 */
export function aspectsTaken(
  source: RunContents,
  target: RunContents,
): { taken: RunAspect[]; kept: RunAspect[] } {
  const offered = deviationsOf(source);
  const differing = differingAspects(marksOf(source), marksOf(target));
  const own = deviationsOf(target).filter((aspect) => differing.includes(aspect));
  const keepsRoute = own.includes('route') && offered.includes('route');
  const stops = offered.includes('route') && !keepsRoute ? source.stops : target.stops;
  const kept = offered.filter(
    (aspect) =>
      own.includes(aspect) ||
      (aspect === 'crew' && keepsRoute) ||
      (aspect === 'consist' && !fitsRoute(blueprintOf(source).consist, stops)),
  );
  return { taken: offered.filter((aspect) => !kept.includes(aspect)), kept };
}

/**
 * A pattern follows its days: it takes each part that has become the pattern's on one of them, the
 * latest day having the last word. So undoing a change on the days undoes it in the pattern too.
 */
export function patternAfter(
  id: string,
  runs: readonly PatternRun[],
  revisions: readonly Revision[],
): PatternRun[] {
  const byKey = new Map(runs.map((run) => [run.key, run]));
  for (const { before, after } of revisions.toSorted((a, b) =>
    a.after.run.day.localeCompare(b.after.run.day),
  )) {
    const { patternId, patternKey: key, patternMarks: marks } = after.run;
    if (before?.run.patternId === id && patternId !== id) byKey.delete(before.run.patternKey ?? '');
    if (!before || patternId !== id || !key || !marks) continue;
    const known = byKey.get(key);
    const aspects = RUN_ASPECTS.filter(
      (aspect) =>
        marks[aspect] !== before.run.patternMarks?.[aspect] &&
        marks[aspect] === marksOf(after)[aspect],
    );
    if (aspects.length > 0)
      byKey.set(
        key,
        known ? { ...known, ...pick(blueprintOf(after), aspects) } : patternRunOf(after, key),
      );
  }
  return [...byKey.values()];
}

export const valuesOf = (
  blueprints: PatternRun[],
): { blueprints: PatternRun[]; titles: string[] } => ({
  blueprints,
  titles: blueprints.map(({ details }) => details.title),
});
