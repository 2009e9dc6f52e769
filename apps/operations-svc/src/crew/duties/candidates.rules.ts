import { compareNames } from '@remise/contracts';
import type { Candidate } from '@remise/contracts/operations/crew';
import { minutesOf, overlap } from '../../planning/schedule/schedule.rules';
import { faultsOf, type Engagement, type Member, type Post, type Staff } from './crew.rules';

export interface Pool extends Staff {
  readonly members: readonly Member[];
  hasOffered(userId: string, dutyId: string): boolean;
  /** Done and planned in a year. */
  minutesOf(userId: string, year: string): number;
}

const AVAILABILITY_RANK = { available: 0, open: 1, unavailable: 2 } as const;
const yearOf = ({ startDay }: Engagement): string => startDay.slice(0, 4);

/** What decides, in order; less is better. */
const CRITERIA: readonly ((candidate: Candidate) => number)[] = [
  ({ fit }) => Number(!fit),
  ({ busy }) => Number(busy),
  ({ availability }) => Number(availability === 'unavailable'),
  ({ remarks }) => Number(remarks.length > 0),
  ({ offered }) => Number(!offered),
  ({ availability }) => AVAILABILITY_RANK[availability],
  ({ minutesThisYear }) => minutesThisYear,
];

function compare(a: Candidate, b: Candidate): number {
  const deciding = CRITERIA.find((criterion) => criterion(a) !== criterion(b));
  return deciding ? deciding(a) - deciding(b) : compareNames(a.name, b.name);
}

/** The member as they would stand if nothing spoke against them. */
function atBest(post: Post, { id, name }: Member, pool: Pool): Candidate {
  return {
    id,
    name,
    fit: true,
    busy: false,
    offered: pool.hasOffered(id, post.id),
    availability: pool.availabilityOf(id, post.startDay),
    minutesThisYear: pool.minutesOf(id, yearOf(post)),
    remarks: [],
  };
}

function judged(post: Post, candidate: Candidate, pool: Pool): Candidate {
  const faults = faultsOf(post, candidate, pool);
  return {
    ...candidate,
    fit: !faults.some(({ blocking, code }) => blocking && code !== 'busy'),
    busy: faults.some(({ code }) => code === 'busy'),
    remarks: faults.map(({ text }) => text),
  };
}

export function rankCandidates(post: Post, members: readonly Member[], pool: Pool): Candidate[] {
  return members.map((member) => judged(post, atBest(post, member, pool), pool)).sort(compare);
}

/** The first of `rankCandidates`, if they are free. It judges only those who could still come first. */
function bestOf(post: Post, members: readonly Member[], pool: Pool): Candidate | undefined {
  let best: Candidate | undefined;
  for (const member of members) {
    const hopeful = atBest(post, member, pool);
    if (best && compare(hopeful, best) >= 0) continue;
    const candidate = judged(post, hopeful, pool);
    if (!candidate.busy && (!best || compare(candidate, best) < 0)) best = candidate;
  }
  return best;
}

/**
 * Someone for each vacancy who is fit, free and has not said no. The vacancies that the fewest
 * could fill come first, so that the only driver is not spent as a conductor. Each choice counts
 * towards the next one's overlaps, working time and fair share.
 */
export function proposeRoster(vacancies: readonly Post[], known: Pool): Map<string, Candidate> {
  const engagements = new Map<string, Engagement[]>();
  const minutesGiven = new Map<string, Record<string, number>>();
  const pool: Pool = {
    ...known,
    engagementsOf: (userId) => engagements.get(userId) ?? known.engagementsOf(userId),
    minutesOf: (userId, year) =>
      known.minutesOf(userId, year) + (minutesGiven.get(userId)?.[year] ?? 0),
  };
  const couldTake = (post: Post, { id }: Member): boolean =>
    pool.gapsOf(post.functionId, post.startDay, id)?.length === 0 &&
    pool.availabilityOf(id, post.startDay) !== 'unavailable' &&
    !pool.engagementsOf(id).some((other) => overlap(other, post));
  const choices = vacancies
    .map((post) => ({ post, members: pool.members.filter((member) => couldTake(post, member)) }))
    .sort((a, b) => a.members.length - b.members.length);

  const proposal = new Map<string, Candidate>();
  for (const { post, members } of choices) {
    const best = bestOf(post, members, pool);
    if (!best) continue;
    proposal.set(post.id, best);
    engagements.set(best.id, [...pool.engagementsOf(best.id), post]);
    const [year, given = {}] = [yearOf(post), minutesGiven.get(best.id)];
    minutesGiven.set(best.id, { ...given, [year]: (given[year] ?? 0) + minutesOf(post) });
  }
  return proposal;
}
