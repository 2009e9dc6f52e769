import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { defineTexts, fillEach, formatDay, recordProblems, type InputOf } from '@remise/contracts';
import {
  patternProblems,
  type DayPattern,
  type dayPatterns,
} from '@remise/contracts/operations/day-patterns';
import {
  MAX_CHANGED_RUNS,
  changeProblems,
  type ChangeScope,
} from '@remise/contracts/operations/run-changes';
import { isPlanned } from '@remise/contracts/operations/run-names';
import { Store, type Context, type Reader } from '@remise/service';
import { distinct, groupedBy, idsOf } from '../../master-data/directory/lists';
import { contentsOf, type RunContents } from '../../planning/itinerary/run-contents';
import { blueprintOf, deviationsOf } from '../../planning/revisions/blueprint';
import { saveRevisions } from '../../planning/revisions/save-revisions';
import { RunEntity } from '../../planning/runs/run.entity';
import { ensureChangeable, takesPlace } from '../../planning/runs/runs.rules';
import { Schedule } from '../../planning/schedule/schedule.service';
import { heldRuns, leftAlone, namedRuns } from '../changes/chosen-runs';
import { Proposal } from '../changes/proposal';
import { Stocks } from '../changes/stocks.service';
import { DayPatternEntity } from './day-pattern.entity';
import {
  adopting,
  aspectsTaken,
  following,
  joined,
  patternRunOf,
  placed,
  usualOn,
  valuesOf,
} from './pattern.rules';
import { withBlueprints } from './stored-patterns';

const TEXTS = defineTexts({
  placed: {
    de: 'Muster «{name}» gesetzt',
    en: 'Pattern “{name}” placed',
    fr: 'Journée type « {name} » placée',
  },
});

/** Saves a day as a pattern, and works out what a pattern gives to its days. */
@Injectable()
export class DayPatterns {
  constructor(
    private readonly store: Store,
    private readonly schedule: Schedule,
    private readonly stocks: Stocks,
  ) {}

  /** A closed run can be a model, but does not change, and so does not join the pattern. */
  create(
    ctx: Context,
    { name, day, runIds }: InputOf<typeof dayPatterns.create>,
  ): Promise<DayPattern> {
    return this.store.write(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const usual = (await tx.find(RunEntity, { day })).filter(
        (run) => takesPlace(run) && run.kind !== 'charter',
      );
      const runs = runIds ? await namedRuns(tx, runIds) : await heldRuns(tx, idsOf(usual));
      if (runs.length === 0 || runs.some((run) => run.day !== day))
        throw patternProblems.emptyDay({ day: formatDay(day) }).at('day');
      const models = (await contentsOf(tx, runs)).map((before) => ({ before, key: randomUUID() }));
      const pattern = await tx.insert(DayPatternEntity, {
        name,
        ...valuesOf(models.map(({ before, key }) => patternRunOf(before, key))),
      });
      const open = models.filter(({ before }) => isPlanned(before.run));
      await saveRevisions(
        tx,
        open.map(({ before, key }) => ({ before, after: joined(before, pattern.id, key) })),
      );
      return pattern;
    });
  }

  async placing(
    reader: Reader,
    { id, days }: InputOf<typeof dayPatterns.place>,
  ): Promise<Proposal> {
    const { language, club } = reader.ctx;
    const { name, active } = await reader.get(DayPatternEntity, id);
    if (!active) throw recordProblems.inactive();
    const blueprints = (await withBlueprints(reader, [id])).flatMap((whole) => whole.blueprints);
    const wanted = [...new Set(days)].sort();
    const count = wanted.length * blueprints.length;
    if (count > MAX_CHANGED_RUNS)
      throw changeProblems.tooMany({ count, limit: MAX_CHANGED_RUNS }).at('days');
    const present = await reader.find(RunEntity, { patternId: id, day: wanted, active: true });
    const stock = await this.stocks.of(reader, blueprints);
    const proposal = new Proposal(fillEach(TEXTS.placed, { name }), language);
    for (const day of wanted) {
      if (present.some((run) => run.day === day)) proposal.keep({ day, title: name }, 'hasPattern');
      else
        for (const planned of blueprints)
          proposal.add({ day, title: planned.details.title }, () =>
            placed(planned, id, day, stock, club.timeZone),
          );
    }
    return proposal;
  }

  /** Gives the runs what their patterns have at their dates, in the parts that were changed on the single day. */
  async reset(reader: Reader, proposal: Proposal, all: readonly RunContents[]): Promise<Proposal> {
    const patterns = await withBlueprints(reader, distinct(all.map(({ run }) => run.patternId)));
    const blueprints = patterns.flatMap((pattern) => pattern.blueprints);
    const members = await reader.find(
      RunEntity,
      { patternId: idsOf(patterns), active: true },
      'day',
    );
    const open = await contentsOf(
      reader,
      members.filter((run) => !leftAlone(run)),
    );
    const stock = await this.stocks.of(reader, [...blueprints, ...open.map(blueprintOf)]);
    const withKey = groupedBy(open, ({ run }) => run.patternKey);
    proposal.leavesPatterns = true;
    for (const before of all)
      proposal.revise(before, () => {
        ensureChangeable(before.run);
        const blueprint = blueprints.find(({ key }) => key === before.run.patternKey);
        const aspects = deviationsOf(before);
        return blueprint && aspects.length > 0
          ? adopting(
              before,
              usualOn(before.run.day, blueprint, withKey(blueprint.key)),
              aspects,
              stock,
              reader.ctx.club.timeZone,
            )
          : 'asPattern';
      });
    return proposal;
  }

  /** Passes on what was changed on one day. A chosen run that has no pattern joins the day's, and is placed on its other days. */
  async spread(
    reader: Reader,
    proposal: Proposal,
    chosen: readonly RunEntity[],
    all: readonly RunContents[],
    scope: ChangeScope,
  ): Promise<Proposal> {
    const zone = reader.ctx.club.timeZone;
    const [day = '', ...otherDays] = distinct(chosen.map((run) => run.day));
    const patternId = [...chosen, ...(await reader.find(RunEntity, { day, active: true }))].find(
      (run) => run.patternId,
    )?.patternId;
    if (scope === 'day' || otherDays.length > 0 || !patternId)
      throw changeProblems.oneDay().at('scope');
    const sources = all.filter(({ run }) => idsOf(chosen).includes(run.id));
    const stock = await this.stocks.of(reader, sources.map(blueprintOf));
    const days = distinct(
      (await reader.find(RunEntity, { patternId, active: true }, 'day')).map((run) =>
        !leftAlone(run) && run.day !== day && (scope === 'all' || run.day > day) ? run.day : null,
      ),
    );
    for (const source of sources) {
      const planned = patternRunOf(source, source.run.patternKey ?? randomUUID());
      if (!source.run.patternId) {
        proposal.revise(source, () => joined(source, patternId, planned.key));
        for (const other of days)
          proposal.add({ day: other, title: source.run.title }, () =>
            placed(planned, patternId, other, stock, zone),
          );
        continue;
      }
      const offered = deviationsOf(source);
      proposal.revise(source, () =>
        offered.length > 0 ? following(source, offered) : 'asPattern',
      );
      for (const target of all.filter(
        (one) => one !== source && one.run.patternKey === planned.key,
      )) {
        const { taken, kept } = aspectsTaken(source, target);
        if (kept.length > 0) proposal.keep(target.run, 'own', kept);
        if (taken.length > 0)
          proposal.revise(target, () => adopting(target, planned, taken, stock, zone));
      }
    }
    return proposal;
  }
}
