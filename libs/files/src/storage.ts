import type { Readable } from 'node:stream';

export type Bytes = AsyncIterable<Buffer | string>;

/** Both ends count from 0, and both belong to it. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** Where bytes lie under keys such as `content/ab/ab12…`. A key is either whole or absent. */
export interface Storage {
  /** Throws a `StartupError` that says why the storage cannot be used. */
  check(): Promise<void>;
  /** If the source fails, nothing is left. */
  write(key: string, source: Bytes): Promise<void>;
  read(key: string, range?: ByteRange): Promise<Readable | undefined>;
  move(from: string, to: string): Promise<void>;
  /** An absent key is no error. */
  remove(key: string): Promise<void>;
  /** The keys in a top folder; with `before`, only those that were written before then. */
  list(folder: string, before?: Date): Promise<string[]>;
}
