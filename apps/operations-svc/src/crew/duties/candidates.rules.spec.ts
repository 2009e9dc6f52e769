import { DEFAULT_OPERATING_RULES as LIMITS } from '@remise/contracts/operations/operating-rules';
import fc from 'fast-check';
import { overlap } from '../../planning/schedule/schedule.rules';
import { proposeRoster, rankCandidates, type Pool } from './candidates.rules';
import { post } from './post.fixture';

const pool = (names: string[], values: Partial<Pool> = {}): Pool => ({
  language: 'en',
  limits: LIMITS,
  seesCertificates: true,
  members: names.map((name) => ({ id: name, name })),
  gapsOf: () => [],
  engagementsOf: () => [],
  availabilityOf: () => 'open',
  hasOffered: () => false,
  minutesOf: () => 0,
  ...values,
});

it('ranks by qualification, then being free, an offer, availability and fair share', () => {
  const order = ['offered', 'available', 'rested', 'worked', 'away', 'busy', 'unfit'];
  const people = pool(order.toSorted(), {
    gapsOf: (_, __, id) =>
      id === 'unfit' ? [{ certificate: 'Medical', expiredOn: '2027-06-30' }] : [],
    engagementsOf: (id) => (id === 'busy' ? [post(11, 15)] : []),
    availabilityOf: (id) =>
      (({ available: 'available', away: 'unavailable' }) as const)[id] ?? 'open',
    hasOffered: (id) => id === 'offered' || id === 'unfit',
    minutesOf: (id) => (['worked', 'offered', 'available'].includes(id) ? 600 : 0),
  });
  const ranked = rankCandidates(post(8, 12), people.members, people);
  expect(ranked.map(({ id }) => id)).toEqual(order);
  expect(ranked.at(-1).remarks).toEqual([
    'The certificate “Medical” of unfit is valid only until 30.06.2027.',
  ]);
});

it('keeps the only driver for the engine', () => {
  const [guard, driver] = [post(8, 16, 'guard'), post(8, 16)];
  const people = pool(['Anna', 'Beat'], {
    gapsOf: (job, _, id) => (job === 'guard' || id === 'Anna' ? [] : undefined),
  });
  const proposal = proposeRoster([guard, driver], people);
  expect([proposal.get(driver.id).id, proposal.get(guard.id).id]).toEqual(['Anna', 'Beat']);
});

it('shares the duties out', () => {
  const vacancies = [0, 1, 2, 3].map((week) => post(8 + week * 168, 16 + week * 168));
  const chosen = [...proposeRoster(vacancies, pool(['Anna', 'Beat'])).values()];
  expect(chosen.map(({ id }) => id)).toEqual(['Anna', 'Beat', 'Anna', 'Beat']);
});

it('proposes nobody unfit, away or double-booked, and leaves open only what nobody can do', () => {
  const job = fc.constantFrom('driver', 'guard');
  const duty = fc
    .tuple(fc.nat(70), fc.integer({ min: 1, max: 12 }), job)
    .map(([from, hours, id]) => post(from, from + hours, id));
  const person = fc.record({
    jobs: fc.uniqueArray(job),
    expiredJob: fc.option(job),
    awayOn: fc.constantFrom('2027-07-10', '2027-07-11', ''),
    duties: fc.array(duty, { maxLength: 2 }),
  });
  const property = fc.property(
    fc.array(duty, { maxLength: 15 }),
    fc.array(person, { maxLength: 6 }),
    (vacancies, people) => {
      const ids = Object.keys(people);
      const lapsed = [{ certificate: 'Licence', expiredOn: '2027-01-01' }];
      const proposal = proposeRoster(
        vacancies,
        pool(ids, {
          gapsOf: (wanted, _, id) =>
            people[id].expiredJob === wanted
              ? lapsed
              : people[id].jobs.includes(wanted)
                ? []
                : undefined,
          engagementsOf: (id) => people[id].duties,
          availabilityOf: (id, day) => (people[id].awayOn === day ? 'unavailable' : 'open'),
        }),
      );
      for (const vacancy of vacancies) {
        const able = ids.filter((id) => {
          const { jobs, expiredJob, awayOn, duties } = people[id];
          const given = vacancies.filter(
            (other) => other !== vacancy && proposal.get(other.id)?.id === id,
          );
          const isFit = jobs.includes(vacancy.functionId) && expiredJob !== vacancy.functionId;
          return (
            isFit &&
            awayOn !== vacancy.startDay &&
            ![...duties, ...given].some((other) => overlap(other, vacancy))
          );
        });
        const chosen = proposal.get(vacancy.id)?.id;
        expect(chosen === undefined ? able.length === 0 : able.includes(chosen)).toBe(true);
      }
    },
  );
  fc.assert(property, { seed: 1907, numRuns: 300 });
});
