export * from './job';
export type { RunOptions } from './messages';
export * from './worker-pool';
export * from './workers';
export * from './workers.module';
