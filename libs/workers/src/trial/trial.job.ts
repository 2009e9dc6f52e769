// A job for the pool's own tests, which misbehaves on request.
import { recordProblems } from '@remise/contracts';
import { defineJob } from '../job';

export type Trial = 'echo' | 'spin' | 'heap' | 'buffers' | 'refuse' | 'throw' | 'crash';

export const trialJob = defineJob<Trial, { pid: number; text: string; secret?: string }, string>({
  name: 'trial',
  label: { de: 'Der Versuch', en: 'The trial', fr: 'L’essai' },
  seconds: 100,
  async run(trial, { content, emit, progress }) {
    await emit('begun');
    const held: unknown[] = [];
    while (trial === 'spin') progress(0.5);
    while (trial === 'heap') held.push(Array.from({ length: 100_000 }, (_, index) => ({ index })));
    while (trial === 'buffers') held.push(Buffer.alloc(2 ** 20, 1));
    if (trial === 'refuse') throw recordProblems.notFound().at('file');
    if (trial === 'throw') throw new TypeError('A mistake');
    if (trial === 'crash') process.exit(3);
    return { pid: process.pid, text: content.toString(), secret: process.env['REMISE_SECRET'] };
  },
});
