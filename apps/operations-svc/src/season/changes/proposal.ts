import { Problem, defineTexts, fill, type Language, type Text } from '@remise/contracts';
import type { Remark } from '@remise/contracts/operations/run-changes';
import { RUN_ASPECT_NAMES, type RunAspect } from '@remise/contracts/operations/run-names';
import type { Revision, RunContents } from '../../planning/itinerary/run-contents';
import type { Conflict } from '../../planning/revisions/claims.service';

const REASONS = defineTexts({
  closed: {
    de: 'Ist abgeschlossen und ändert sich nicht.',
    en: 'Is closed, and does not change.',
    fr: 'Course clôturée, qui ne change pas.',
  },
  cancelled: {
    de: 'Ist abgesagt und ändert sich nicht.',
    en: 'Is cancelled, and does not change.',
    fr: 'Course annulée, qui ne change pas.',
  },
  over: {
    de: 'Ist vorbei und ändert sich nicht.',
    en: 'Is over, and does not change.',
    fr: 'Course passée, qui ne change pas.',
  },
  alreadySo: { de: 'Ist schon so.', en: 'Is so already.', fr: 'C’est déjà le cas.' },
  noTrain: { de: 'Hat keinen Zug.', en: 'Has no train.', fr: 'N’a pas de train.' },
  noTimes: { de: 'Hat keine Zeiten.', en: 'Has no times.', fr: 'N’a pas d’heures.' },
  lacksVehicle: {
    de: 'Hat dieses Fahrzeug nicht.',
    en: 'Does not have this vehicle.',
    fr: 'Ne comprend pas ce véhicule.',
  },
  hasPattern: {
    de: 'Der Tag hat dieses Muster schon.',
    en: 'The day has this pattern already.',
    fr: 'Ce jour a déjà cette journée type.',
  },
  asPattern: {
    de: 'Weicht nicht vom Muster ab.',
    en: 'Does not differ from the pattern.',
    fr: 'Ne s’écarte pas de la journée type.',
  },
  ownChanged: {
    de: 'Ändert sich mit und behält dabei, was nur an diesem Tag anders ist: {parts}.',
    en: 'Changes too, and keeps what is different on this day alone: {parts}.',
    fr: 'Change aussi, et garde ce qui diffère ce jour-là seulement : {parts}.',
  },
  own: {
    de: 'Behält, was nur an diesem Tag geändert wurde: {parts}.',
    en: 'Keeps what was changed on this day alone: {parts}.',
    fr: 'Garde ce qui a été modifié ce jour-là seulement : {parts}.',
  },
});
export type KeptBecause = keyof typeof REASONS;

export const aspectNames = (aspects: readonly RunAspect[], language: Language): string =>
  aspects.map((aspect) => RUN_ASPECT_NAMES[aspect][language]).join(', ');

export const byDay = (a: Pick<Remark, 'day'>, b: Pick<Remark, 'day'>): number =>
  a.day.localeCompare(b.day);

/** What a change would do to each run, and where it cannot. Nothing in it is saved yet. */
export class Proposal {
  readonly revisions: Revision[] = [];
  readonly kept: Remark[] = [];
  readonly conflicts: Conflict[] = [];
  /** What stands against runs that are to be confirmed. */
  readonly obstacles: Remark[] = [];
  needsReason = false;
  /** Whether crews and guests are told. */
  tell = false;
  /** Whether the runs' patterns stay as they are, whatever the runs become. */
  leavesPatterns = false;

  constructor(
    public summary: Text,
    private readonly language: Language,
  ) {}

  keep(
    { day, title }: Conflict['run'],
    reason: KeptBecause,
    aspects: readonly RunAspect[] = [],
  ): void {
    const text = fill(REASONS[reason][this.language], {
      parts: aspectNames(aspects, this.language),
    });
    this.kept.push({ day, title, text });
  }

  /** `change` gives the run as it is to be, or why it stays. A refusal becomes a conflict of that run. */
  revise(before: RunContents, change: () => RunContents | KeptBecause): void {
    this.attempt(before.run, () => {
      const after = change();
      if (typeof after === 'string') this.keep(before.run, after);
      else this.revisions.push({ before, after });
    });
  }

  add(run: Conflict['run'], make: () => RunContents): void {
    this.attempt(run, () => this.revisions.push({ after: make() }));
  }

  private attempt(run: Conflict['run'], work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.conflicts.push({ run, problem: error });
    }
  }
}
