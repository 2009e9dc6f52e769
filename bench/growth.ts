import { toHttp, type ApiClient, type Operation } from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import { inDays } from '@remise/testing/railway';
import { medianMs, nodeMegabytes, withDemo, type Benchmark, type Finding } from './benchmark';
import { buildLargeClub, type LargeClub } from './large-club';

const GOAL_MS = 100;
const HISTORY_GOAL_MS = 50;
const MEMORY_GOAL_MB = 600;
const SIZE = 10;

type Request = [operationId: string, input?: object, client?: ApiClient];

interface Page {
  readonly name: string;
  readonly requests: (club: LargeClub) => Request[];
  /** A PDF, an export or the proposal. They have no goal but to be answered, and are asked once. */
  readonly isHeavy?: true;
}

const MONTH = { from: inDays(10), to: inDays(39) };
const QUARTER = { from: inDays(10), to: inDays(102) };
let km = 100;

const one = (name: string, request: (club: LargeClub) => Request, isHeavy?: true): Page => ({
  name,
  requests: (club) => [request(club)],
  isHeavy,
});

const PAGES: Page[] = [
  {
    name: 'Start page',
    requests: () => [
      ['runs.list', { from: inDays(0), status: ['draft', 'confirmed'], sort: 'day', limit: 6 }],
      ['runs.list', { to: inDays(-1), status: ['confirmed'], limit: 3 }],
      ['myRuns.duties'],
      ['news.list', { limit: 3 }],
      ['due.list', { atLeast: 'soon', limit: 5 }],
      ['works.listOpen', { limit: 5 }],
      ['works.listPlanned', { mine: true, limit: 5 }],
      ['vehicles.list', { limit: 1 }],
      ['users.list', { limit: 1 }],
    ],
  },
  one('Run list', () => ['runs.list', { from: inDays(0), sort: 'day' }]),
  one('Calendar month', () => ['runs.list', { ...MONTH, sort: 'day', limit: 200 }]),
  one('Board, month', () => ['roster.board', MONTH]),
  one('Board, 93 days', () => ['roster.board', QUARTER]),
  one('Proposal, month', () => ['roster.propose', MONTH], true),
  one('Proposal, 93 days', () => ['roster.propose', QUARTER], true),
  one('Roster PDF', () => ['roster.paper', MONTH], true),
  one('My vacancies', ({ volunteer }) => ['myRuns.vacancies', {}, volunteer]),
  one('Due list', () => ['due.list']),
  one('Fleet', () => ['vehicles.list']),
  one('Yearly report', () => ['closing.report', { year: Number(inDays(-365).slice(0, 4)) }]),
  one('Logs', () => ['changes.list']),
  one('Run history', ({ runId }) => ['history.run', { id: runId }]),
  one('Global search', () => ['search.everything', { q: 'fahrt 12' }]),
  one(
    'Maintenance file',
    ({ vehicleId }) => ['vehiclePapers.maintenanceFile', { id: vehicleId }],
    true,
  ),
  one('Defect', ({ vehicleId }) => ['works.reportDefect', { vehicleId, title: 'Türe klemmt' }]),
  one('Meter reading', ({ vehicleId }) => [
    'readings.create',
    { vehicleId, meter: 'km', value: ++km, day: inDays(0) },
  ]),
  one('Reminder round', () => ['reminders.check']),
  one('Club export', () => ['system.exportClub'], true),
];

/** Reads the answer without parsing it, which would count the client's time. */
async function send(
  { admin }: LargeClub,
  [id, input = {}, client = admin]: Request,
): Promise<void> {
  const operation = OPERATIONS.find((candidate) => candidate.id === id) as Operation;
  const response = await client.send(operation, input);
  if (!response.ok)
    throw new Error(`${toHttp(operation, input, '').url}: ${await response.text()}`);
  await response.body?.pipeTo(new WritableStream());
}

async function timeOf(club: LargeClub, { requests, isHeavy }: Page): Promise<number> {
  const load = (): Promise<unknown> => Promise.all(requests(club).map((each) => send(club, each)));
  if (!isHeavy) return medianMs(load, 7);
  const start = performance.now();
  await load();
  return performance.now() - start;
}

/** Each page's requests, in a club of real size and in one of ten times that. */
export const growth: Benchmark = () =>
  withDemo(async (installation) => {
    const real = await buildLargeClub(installation, 1);
    const large = await buildLargeClub(installation, SIZE);
    const findings: Finding[] = [];
    let peak = 0;
    const sampler = setInterval(
      () => (peak = Math.max(peak, nodeMegabytes(installation.pid))),
      250,
    );
    try {
      for (const page of PAGES) {
        const [ms, tenfold] = [await timeOf(real, page), await timeOf(large, page)];
        const isHistory = page.name === 'Run history';
        const limit = isHistory ? HISTORY_GOAL_MS : SIZE * Math.max(ms, GOAL_MS / SIZE);
        findings.push({
          what: page.name,
          measured: `${ms.toFixed(0)} ms, and ${tenfold.toFixed(0)} ms at ten times`,
          goal: page.isHeavy ? 'answered' : `≤ ${GOAL_MS} ms, and ≤ ${limit.toFixed(0)} ms`,
          isMet: page.isHeavy ?? (ms <= GOAL_MS && tenfold <= limit),
        });
      }
    } finally {
      clearInterval(sampler);
    }
    const memory = { measured: `${peak.toFixed(0)} MB`, goal: `< ${MEMORY_GOAL_MB} MB` };
    return [
      ...findings,
      { what: 'Most memory meanwhile, with workers', ...memory, isMet: peak < MEMORY_GOAL_MB },
    ];
  });
