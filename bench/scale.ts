import { Agent, request } from 'node:http';
import { toHttp, type Operation } from '@remise/contracts';
import { archiveItems } from '@remise/contracts/archive/items';
import { works } from '@remise/contracts/maintenance/works';
import { CLUBS, buildAssociation, type Member } from './association';
import { percentile, withDemo, within, type Benchmark, type Finding } from './benchmark';

const WORKS = 500_000;
const ITEMS = 100_000;
const CLIENTS = 8;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 4;
const REQUESTS_A_ROUND = 400;

const any = (ids: string[]): string | undefined => ids[Math.floor(Math.random() * ids.length)];

const REQUESTS: [string, Operation, (member: Member) => object][] = [
  ['List open works', works.listOpen, () => ({})],
  ['List closed works', works.listClosed, () => ({})],
  ['List archive items', archiveItems.list, () => ({})],
  ['Read a work', works.getClosed, ({ workIds }) => ({ id: any(workIds) })],
  ['Read an archive item', archiveItems.get, ({ itemIds }) => ({ id: any(itemIds) })],
  [
    'Report a defect',
    works.reportDefect,
    ({ vehicleIds }) => ({ title: 'Türe klemmt', vehicleId: any(vehicleIds) }),
  ],
  ['Add an archive item', archiveItems.create, () => ({ title: 'Fahrplan' })],
];

const agent = new Agent({ keepAlive: true });

/** Without `fetch`, which would take as much of the two cores as the answer does. */
function send({ client }: Member, operation: Operation, input: object): Promise<void> {
  const { origin, club, headers } = client.options;
  const { url, body } = toHttp(operation, input, club);
  const type = body === undefined ? {} : { 'content-type': 'application/json' };
  const options = { agent, method: operation.method, headers: { ...headers, ...type } };
  return new Promise((resolve, reject) => {
    request(origin + url, options, (answer) => {
      if (answer.statusCode !== operation.status) reject(new Error(`${url}: ${answer.statusCode}`));
      answer.resume().on('end', resolve);
    })
      .on('error', reject)
      .end(body === undefined ? undefined : JSON.stringify(body));
  });
}

/** The clients ask without a pause, each time as the next club's admin. */
async function round(
  members: Member[],
  [, operation, inputFor]: (typeof REQUESTS)[number],
): Promise<number[]> {
  const times: number[] = [];
  let sent = 0;
  const client = async (): Promise<void> => {
    while (sent < REQUESTS_A_ROUND) {
      const member = members[sent++ % members.length] as Member;
      const start = performance.now();
      await send(member, operation, inputFor(member));
      times.push(performance.now() - start);
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return times;
}

async function compare(small: Member[], large: Member[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const kind of REQUESTS) {
    const [few, many]: [number[], number[]] = [[], []];
    // In turns, so that both meet the same machine.
    for (let turn = -WARM_UP_ROUNDS; turn < ROUNDS; turn++) {
      const [ofSmall, ofLarge] = [await round(small, kind), await round(large, kind)];
      if (turn < 0) continue;
      few.push(...ofSmall);
      many.push(...ofLarge);
    }
    const [tenth, whole] = [percentile(few, 0.95), percentile(many, 0.95)];
    findings.push(within(50, `${kind[0]}, p95 in ${CLUBS} clubs with ${CLIENTS} clients`, whole), {
      what: '  against a tenth of the data',
      measured: `${(whole / tenth).toFixed(2)} times (${tenth.toFixed(0)} ms)`,
      goal: '≤ 1.5',
      isMet: whole / tenth <= 1.5,
    });
  }
  return findings;
}

/** Two installations of their own, with the same clubs: one holds a tenth of the other's records. */
export const scale: Benchmark = () =>
  withDemo((tenth) =>
    withDemo(async (whole) =>
      compare(
        await buildAssociation(tenth, WORKS / 10, ITEMS / 10),
        await buildAssociation(whole, WORKS, ITEMS),
      ),
    ),
  );
