import { createMongoAbility, subject, type MongoAbility } from '@casl/ability';
import { ACTIONS, Matrix, RESOURCES, SHEET_ROLES, type Rights } from '@remise/authz';
import { median, type Benchmark } from './benchmark';

const GOAL = 5;
const ME = 'me';

function abilityOf(rights: Rights): MongoAbility {
  const rules = RESOURCES.flatMap((resource) =>
    ACTIONS.filter((action) => rights.can(resource, action)).map((action) => ({
      action,
      subject: resource,
      ...(!rights.can(resource, action, false) && { conditions: { createdBy: ME } }),
    })),
  );
  return createMongoAbility(rules);
}

/** Every role, page and action, on one's own record and on another's. Both sides are built beforehand. */
const questions = (): {
  rights: Rights;
  ability: MongoAbility;
  resource: (typeof RESOURCES)[number];
  action: (typeof ACTIONS)[number];
  record: { createdBy: string };
}[] =>
  SHEET_ROLES.flatMap((role) => {
    const rights = Matrix.standard.rightsOf([role]);
    const ability = abilityOf(rights);
    return RESOURCES.flatMap((resource) =>
      ACTIONS.flatMap((action) =>
        [ME, 'other'].map((createdBy) => ({
          rights,
          ability,
          resource,
          action,
          record: subject(resource, { createdBy }),
        })),
      ),
    );
  });
type Question = ReturnType<typeof questions>[number];

const ours = (q: Question): boolean =>
  q.rights.can(q.resource, q.action, q.record.createdBy === ME);
const casl = (q: Question): boolean => q.ability.can(q.action, q.record);

function decisionsPerSecond(all: Question[], decide: (question: Question) => boolean): number {
  const start = performance.now();
  let [decisions, allowed] = [0, 0];
  for (; performance.now() - start < 400; decisions += all.length) {
    for (const question of all) if (decide(question)) allowed++;
  }
  if (allowed === 0) throw new Error('Nothing was allowed.');
  return (decisions / (performance.now() - start)) * 1000;
}

export const authz: Benchmark = () => {
  const all = questions();
  if (all.some((question) => ours(question) !== casl(question)))
    throw new Error('libs/authz and CASL disagree.');
  const rounds = Array.from(
    { length: 5 },
    () => [decisionsPerSecond(all, ours), decisionsPerSecond(all, casl)] as const,
  );
  const [fast, slow] = [
    median(rounds.map(([rate]) => rate)),
    median(rounds.map(([, rate]) => rate)),
  ];
  const millions = (rate: number): string => (rate / 1e6).toFixed(1);
  const measured = `${(fast / slow).toFixed(1)} times (${millions(fast)} against ${millions(slow)} million/s)`;
  return Promise.resolve([
    {
      what: 'Decisions of libs/authz against CASL',
      measured,
      goal: `≥ ${GOAL} times`,
      isMet: fast / slow >= GOAL,
    },
  ]);
};
