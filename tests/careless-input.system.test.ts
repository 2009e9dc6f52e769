// Sends every operation values drawn from its own schema, at and beyond the edges. Much of that is
// accepted and makes a mess, so this has a demo of its own.
import { PAGES, splitPermission } from '@remise/authz';
import { isMatrixPermission, pathFields, type ApiClient, type Operation } from '@remise/contracts';
import { OwnDemo } from '@remise/testing';
import fc from 'fast-check';
import { attempt, isOfClub, operationsThat } from './shared-suite/operations';
import { Samples, schemaOf, type Input } from './shared-suite/samples';

const SEED = 1891;
const TRIES = 6;

let demo: OwnDemo;
let senders: Record<'superadmin' | 'admin', { sender: ApiClient; samples: Samples }>;

beforeAll(async () => {
  demo = await OwnDemo.start();
  const [superadmin, admin] = await Promise.all([1, 2].map((role) => demo.as(role)));
  senders = {
    superadmin: { sender: superadmin, samples: new Samples(superadmin) },
    admin: { sender: admin, samples: new Samples(admin) },
  };
});
afterAll(() => demo.stop());

const TEXTS = [
  '',
  ' ',
  '0',
  '-1',
  '%_\\',
  "';--",
  '\0',
  '\ud800',
  '🚂'.repeat(9),
  '\u202e',
  '{name}',
  '__proto__',
  'constructor',
  '=1+1',
  '../..',
];
const DAYS = ['1000-01-01', '1891-05-01', '2027-03-28', '2028-02-29', '9999-12-31'];
const BROKEN = fc.constantFrom(null, [], {}, true, 1e308, -0.5, 'x');

function valuesOf(schema, ids: string[]): fc.Arbitrary<unknown> {
  if (schema.enum) return fc.constantFrom(...schema.enum);
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return fc.oneof(...choices.map((choice) => valuesOf(choice, ids)));
  if (schema.format === 'uuid') return fc.constantFrom(...ids);
  if (schema.format === 'date') return fc.constantFrom(...DAYS);
  if (schema.format === 'date-time')
    return fc.constantFrom(...DAYS.map((day) => `${day}T02:30:00+14:00`));
  const [low, high] = [
    schema.minimum ?? schema.exclusiveMinimum ?? -(2 ** 40),
    schema.maximum ?? 2 ** 40,
  ];
  switch (schema.type) {
    case 'object': {
      const fields = Object.entries(schema.properties ?? {}).map(([name, field]) => [
        name,
        valuesOf(field, ids),
      ]);
      return fc.record(Object.fromEntries(fields), { requiredKeys: schema.required ?? [] });
    }
    case 'array':
      return fc.array(valuesOf(schema.items ?? {}, ids), { maxLength: 3 });
    case 'integer':
    case 'number':
      return fc.constantFrom(low, high, 0, 1, 7);
    case 'boolean':
      return fc.boolean();
    case 'null':
      return fc.constant(null);
    default:
      return fc.constantFrom(
        ...(schema.pattern ? ['00:00', '02:30', '23:59', '01:30+1'] : TEXTS),
        'ü'.repeat(Math.min(schema.maxLength ?? 300, 1000)),
      );
  }
}

/** Otherwise every change after the first would only be refused as stale. */
async function currentVersion(id: unknown) {
  const [{ all }] = await demo.query<{ all: string }>(
    `SELECT string_agg(format('SELECT version FROM %s WHERE id = $1', attrelid::regclass), ' UNION ALL ') AS all
     FROM pg_attribute JOIN pg_class ON oid = attrelid WHERE attname = 'version' AND atttypid = 'integer'::regtype AND relkind = 'r'`,
  );
  return (await demo.query<{ version: number }>(all, [id]))[0]?.version ?? 1;
}

/** These would lock the senders out, and so hide the faults of what comes after. */
const LOCKS_OUT =
  /^(system\.set|terms\.publish|roles\.(view|change|reset)|clubs\.update|users\.(setRoles|deactivate|anonymise))/;
const order = ({ method }: Operation) => ['GET', 'PATCH', 'PUT', 'POST', 'DELETE'].indexOf(method);
const tried = operationsThat(
  (operation) =>
    isOfClub(operation) && operation.permission !== 'public' && !LOCKS_OUT.test(operation.id),
).sort(([, a], [, b]) => order(a) - order(b));

test.each(tried)('%s answers careless input without a fault of its own', async (_, operation) => {
  const { permission } = operation;
  const isOwn = !isMatrixPermission(permission)
    ? permission !== 'superadmin'
    : PAGES[splitPermission(permission)[0]].scope === 'own';
  const { sender, samples } = senders[isOwn ? 'admin' : 'superadmin'];
  const valid = await samples.inputFor(operation);
  const ids = [
    await samples.idFrom('/vehicles'),
    await samples.idFrom('/places'),
    ...(JSON.stringify(valid).match(/[0-9a-f-]{36}/g) ?? []),
  ];
  const fixed = [...pathFields(operation), 'version', 'file'];
  const fields = Object.entries(schemaOf(operation).properties ?? {})
    .filter(([name]) => !fixed.includes(name))
    .map(([name, schema]) => [
      name,
      fc.oneof({ weight: 15, arbitrary: valuesOf(schema, ids) }, { weight: 1, arbitrary: BROKEN }),
    ]);
  const changes = fc.sample(fc.record(Object.fromEntries(fields), { requiredKeys: [] }), {
    seed: SEED,
    numRuns: fields.length > 0 ? TRIES : 1,
  }) as Input[];

  const faults = [];
  let version =
    'version' in valid && 'id' in valid ? await currentVersion(valid.id) : valid.version;
  // Each field alone gets past the checks of the others; all together meet each other.
  const singles = changes
    .slice(0, 3)
    .flatMap((change) => Object.entries(change).map(([name, value]) => ({ [name]: value })));
  for (const change of [...singles, ...changes]) {
    const { status, body } = await attempt(sender, operation, {
      ...valid,
      ...change,
      ...('version' in valid && { version }),
    });
    version = body.version ?? version;
    if (status >= 500)
      faults.push(
        `${JSON.stringify(change).slice(0, 300)}: ${
          demo.process.output
            .split('\n')
            .findLast((line) => line.includes(body.requestId))
            ?.slice(100, 600) ?? body.detail
        }`,
      );
  }
  expect(faults).toEqual([]);
});
