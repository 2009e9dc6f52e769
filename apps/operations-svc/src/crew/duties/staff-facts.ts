// What is known of people, as plain data that a worker can take, and the look-ups that the rules use.
import type { Language } from '@remise/contracts';
import { gapsFrom, type FitnessOverTime } from '@remise/contracts/identity/directory';
import type { Availability } from '@remise/contracts/operations/crew';
import { groupedBy } from '../../master-data/directory/lists';
import type { Pool } from './candidates.rules';
import type { Engagement, Limits, Member, Staff } from './crew.rules';

interface OfPerson {
  readonly userId: string;
}

export interface StaffFacts {
  readonly language: Language;
  readonly limits: Limits;
  readonly seesCertificates: boolean;
  readonly fitness: readonly FitnessOverTime[];
  readonly engagements: readonly (Engagement & { readonly userId: string | null })[];
  readonly stated: readonly (OfPerson & { day: string; availability: Availability })[];
}

export interface PoolFacts extends StaffFacts {
  readonly members: readonly Member[];
  readonly offers: readonly (OfPerson & { dutyId: string })[];
  readonly planned: readonly (OfPerson & { year: string; minutes: number })[];
}

function byPerson<Fact extends OfPerson>(
  facts: readonly Fact[],
  keyOf: (fact: Fact) => string,
): (userId: string, key: string) => Fact | undefined {
  const people = new Map<string, Map<string, Fact>>();
  for (const fact of facts)
    people.set(
      fact.userId,
      (people.get(fact.userId) ?? new Map<string, Fact>()).set(keyOf(fact), fact),
    );
  return (userId, key) => people.get(userId)?.get(key);
}

export function staffOf({
  fitness,
  engagements,
  stated,
  language,
  limits,
  seesCertificates,
}: StaffFacts): Staff {
  const statement = byPerson(stated, ({ day }) => day);
  return {
    language,
    limits,
    seesCertificates,
    gapsOf: gapsFrom(fitness),
    engagementsOf: groupedBy(engagements, ({ userId }) => userId),
    availabilityOf: (userId, day) => statement(userId, day)?.availability ?? 'open',
  };
}

export function poolOf(facts: PoolFacts): Pool {
  const offer = byPerson(facts.offers, ({ dutyId }) => dutyId);
  const planned = byPerson(facts.planned, ({ year }) => year);
  return {
    ...staffOf(facts),
    members: facts.members,
    hasOffered: (userId, dutyId) => offer(userId, dutyId) !== undefined,
    minutesOf: (userId, year) => planned(userId, year)?.minutes ?? 0,
  };
}
