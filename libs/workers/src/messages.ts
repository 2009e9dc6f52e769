import type { ProblemData } from '@remise/contracts';

export interface RunOptions<Part = never> {
  /** Ends the job, waiting or running, with the problem `job.cancelled`. */
  readonly signal?: AbortSignal;
  /** A file for the job. It is opened only when the job's turn has come. */
  readonly content?: () => Promise<AsyncIterable<Uint8Array> | Iterable<Uint8Array>>;
  readonly onProgress?: (share: number) => void;
  readonly onPart?: (part: Part) => void;
}

export type ToWorker =
  | { readonly type: 'content'; readonly bytes: Uint8Array }
  | { readonly type: 'run'; readonly name: string; readonly input: unknown };

/** `megabytes` is what the worker holds after the job. */
export type Ending = { readonly megabytes: number } & (
  | { readonly type: 'done'; readonly output: unknown }
  | { readonly type: 'refused'; readonly problem: ProblemData }
  | { readonly type: 'failed'; readonly message: string; readonly stack?: string }
);

export type FromWorker =
  | Ending
  | { readonly type: 'progress'; readonly share: number }
  | { readonly type: 'part'; readonly part: unknown };

/** What a worker prints as it dies at its cap. V8 says the same when its heap is full. */
export const OUT_OF_MEMORY = 'out of memory';
