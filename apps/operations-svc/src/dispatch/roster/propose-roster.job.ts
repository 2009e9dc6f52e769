import type { Candidate } from '@remise/contracts/operations/crew';
import { defineJob } from '@remise/workers';
import { proposeRoster } from '../../crew/duties/candidates.rules';
import type { Post } from '../../crew/duties/crew.rules';
import { poolOf, type PoolFacts } from '../../crew/duties/staff-facts';

export const proposeRosterJob = defineJob<
  { vacancies: readonly Post[]; facts: PoolFacts },
  Map<string, Candidate>
>({
  name: 'propose-roster',
  label: { de: 'Der Vorschlag', en: 'The proposal', fr: 'La proposition' },
  seconds: 30,
  run: ({ vacancies, facts }) => proposeRoster(vacancies, poolOf(facts)),
});
