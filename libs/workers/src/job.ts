import { Problem, type Text } from '@remise/contracts';

/** What a running job can do beside answering. */
export interface JobTools<Part = never> {
  /** The file that the caller gave as `content`, or no bytes. */
  readonly content: Buffer;
  /** The worker's cap, for a job that can tell beforehand what it will need. */
  readonly memoryMb: number;
  /** How much is done, from 0 to 1. It can be called often, also in a loop that never yields. */
  progress(share: number): void;
  /** Hands over a part of the result. The caller keeps it even if the job then fails. */
  emit(part: Part): Promise<void>;
}

/** Input, output and parts are copied between processes, so they hold data and no functions. */
export interface Job<Input, Output, Part = never> {
  /** The name of its file, without `.job.ts`. */
  readonly name: string;
  /** Begins the sentence that reports a limit: "Making the PDF". */
  readonly label: Text;
  /** How long it may run. It may wait as long again for its turn. */
  readonly seconds: number;
  /** Nobody waits for it, so it does not count towards its club's share. */
  readonly background?: boolean;
  /** Runs in the worker. Load large libraries here, by `import()`. A `Problem` reaches the caller. */
  run(input: Input, tools: JobTools<Part>): Output | Promise<Output>;
}

/** Declares heavy work. It is the one export of `<name>.job.ts`, which the build bundles by itself. */
export function defineJob<Input, Output, Part = never>(
  job: Job<Input, Output, Part>,
): Job<Input, Output, Part> {
  return job;
}

/** Whether a job failed at a limit of its own, which a second try would not change. */
export function isOverLimit(error: unknown): error is Problem {
  return error instanceof Problem && error.status === 413;
}

/** The job threw something other than a `Problem`, or its worker crashed. */
export class JobFailure extends Error {}
