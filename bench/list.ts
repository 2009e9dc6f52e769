import { fork } from 'node:child_process';
import { once } from 'node:events';
import { toHttp } from '@remise/contracts';
import { places } from '@remise/contracts/operations/places';
import { TestClub } from '@remise/testing';
import autocannon from 'autocannon';
import { median, type Benchmark } from './benchmark';

const ROWS = 50;
const ROUNDS = 3;
const GOAL = 0.75;

async function throughput(
  url: string,
  headers?: Readonly<Record<string, string>>,
): Promise<number> {
  const { items } = (await (await fetch(url, { headers })).json()) as { items: unknown[] };
  const { requests, non2xx, errors } = await autocannon({
    url,
    headers,
    connections: 20,
    duration: 5,
  });
  if (items.length !== ROWS || non2xx + errors > 0)
    throw new Error(`${url} did not answer with the rows.`);
  return requests.average;
}

/** A list through gateway, NATS, service and row-level security, against a bare route on the same rows. */
export const list: Benchmark = async ({ origin, databaseUrl }) => {
  const club = await TestClub.create(origin);
  for (let row = 0; row < ROWS; row++) {
    await club.superadmin.call(places.create, {
      name: `Haltestelle ${row}`,
      abbreviation: `H${row}`,
      latitude: 47.3,
      longitude: 8.5,
    });
  }
  const { headers } = (await club.as(13)).options;
  const url = origin + toHttp(places.list, {}, club.slug).url;
  const bare = fork(__filename, {
    env: { ...process.env, DATABASE_URL: databaseUrl, CLUB_ID: club.id },
  });
  try {
    const [bareUrl] = (await once(bare, 'message')) as [string];
    const [ours, theirs]: [number[], number[]] = [[], []];
    // In turns, so that both meet the same machine. The first round only warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      ours.push(await throughput(url, headers));
      theirs.push(await throughput(bareUrl));
    }
    const [whole, least] = [median(ours.slice(1)), median(theirs.slice(1))];
    const measured = `${(whole / least).toFixed(2)} (${whole.toFixed(0)} against ${least.toFixed(0)} requests/s)`;
    return [
      {
        what: 'A list of 50 rows, as a share of bare Fastify and pg',
        measured,
        goal: `≥ ${GOAL}`,
        isMet: whole / least >= GOAL,
      },
    ];
  } finally {
    bare.kill();
  }
};
