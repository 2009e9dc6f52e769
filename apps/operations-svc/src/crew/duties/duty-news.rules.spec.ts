import fc from 'fast-check';
import { dutyNews, isAffected, statementOf, type Notice, type StatedDuty } from './duty-news.rules';

const DUTY: StatedDuty = {
  id: 'duty',
  runId: 'run',
  userId: 'anna',
  day: '2030-05-05',
  title: 'Dampfzug',
  status: 'confirmed',
  functionName: 'Heizer',
  trainee: false,
  startTime: '08:00',
  endTime: '12:00',
};

const statements = (duties: StatedDuty[]) => duties.flatMap((duty) => statementOf(duty, 'de'));

/** A run's day, state and crew at some moment. */
const moments = fc
  .record({
    day: fc.constantFrom('2030-05-05', '2030-05-12'),
    status: fc.constantFrom('confirmed' as const, 'cancelled' as const),
    crew: fc.array(
      fc.record({ userId: fc.constantFrom('anna', 'beat', null), trainee: fc.boolean() }),
      { maxLength: 3 },
    ),
  })
  .map(({ crew, ...run }) =>
    crew.map((duty, index) => ({ ...DUTY, ...run, ...duty, endTime: `1${index}:00` })),
  );

/** What a person expects to do after hearing of these duties. */
const plansOf = (duties: StatedDuty[], person: string) =>
  statements(duties)
    .filter(({ userId, calledOff }) => userId === person && !calledOff)
    .map(({ line }) => line)
    .join();

test('whoever expects other duties than they have is behind, and nobody is once told', () => {
  const steps = fc.array(
    fc.record({
      duties: moments,
      tellBy: fc.constantFrom('message' as const, 'roster' as const, null),
    }),
    { maxLength: 8 },
  );
  fc.assert(
    fc.property(steps, (history) => {
      let notices: Notice[] = [];
      let heard: StatedDuty[] = [];
      for (const { duties, tellBy } of history) {
        const behind = dutyNews(statements(duties), notices, 'message')
          .filter(isAffected)
          .map(({ userId }) => userId);
        for (const person of ['anna', 'beat']) {
          const isMistaken = plansOf(heard, person) !== plansOf(duties, person);
          // The crew of a run that is off hears so, even if they were never told of their duty.
          if (isMistaken || duties[0]?.status !== 'cancelled')
            expect(behind.includes(person)).toBe(isMistaken);
        }
        if (!tellBy) continue;
        notices = dutyNews(statements(duties), notices, tellBy).flatMap(
          ({ afterwards }) => afterwards,
        );
        heard = duties;
        expect(dutyNews(statements(duties), notices, tellBy).filter(isAffected)).toEqual([]);
      }
    }),
    { seed: 13, numRuns: 500 },
  );
});

test('a trainee’s notice from before the mark was written still counts', () => {
  const [now] = statements([{ ...DUTY, trainee: true }]);
  const old = { ...now, line: '05.05.2030 08:00–12:00 Heizer, Dampfzug', inRoster: true };
  expect(now.line).toBe('05.05.2030 08:00–12:00 Heizer (in Ausbildung), Dampfzug');
  expect(dutyNews([now], [old], 'roster').filter(isAffected)).toEqual([]);
});
