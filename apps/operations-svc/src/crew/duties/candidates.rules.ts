import { compareNames } from '@remise/contracts';
import type { Candidate } from '@remise/contracts/operations/crew';
import { minutesOf } from '../../planning/schedule/schedule.rules';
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

export function rankCandidates(post: Post, members: readonly Member[], pool: Pool): Candidate[] {
  const candidates = members.map((member): Candidate => {
    const faults = faultsOf(post, member, pool);
    return {
      id: member.id,
      name: member.name,
      fit: !faults.some(({ blocking, code }) => blocking && code !== 'busy'),
      busy: faults.some(({ code }) => code === 'busy'),
      offered: pool.hasOffered(member.id, post.id),
      availability: pool.availabilityOf(member.id, post.startDay),
      minutesThisYear: pool.minutesOf(member.id, yearOf(post)),
      remarks: faults.map(({ text }) => text),
    };
  });
  return candidates.sort(compare);
}

/**
 * Someone for each vacancy who is fit, free and has not said no. The vacancies that the fewest
 * could fill come first, so that the only driver is not spent as a conductor. Each choice counts
 * towards the next one's overlaps, working time and fair share.
 */
export function proposeRoster(vacancies: readonly Post[], known: Pool): Map<string, Candidate> {
  const given = new Map<string, Post[]>();
  const pool: Pool = {
    ...known,
    engagementsOf: (userId) => [...known.engagementsOf(userId), ...(given.get(userId) ?? [])],
    minutesOf: (userId, year) =>
      (given.get(userId) ?? [])
        .filter((post) => yearOf(post) === year)
        .reduce((minutes, post) => minutes + minutesOf(post), known.minutesOf(userId, year)),
  };
  const eligible = (post: Post, members: readonly Member[]): Candidate[] =>
    rankCandidates(post, members, pool).filter(
      ({ fit, busy, availability }) => fit && !busy && availability !== 'unavailable',
    );
  const choices = vacancies
    .map((post) => {
      const qualified = pool.members.filter(
        ({ id }) => pool.gapsOf(post.functionId, post.startDay, id)?.length === 0,
      );
      return { post, members: eligible(post, qualified) };
    })
    .sort((a, b) => a.members.length - b.members.length);

  const proposal = new Map<string, Candidate>();
  for (const { post, members } of choices) {
    const [best] = eligible(post, members);
    if (!best) continue;
    proposal.set(post.id, best);
    given.set(best.id, [...(given.get(best.id) ?? []), post]);
  }
  return proposal;
}
