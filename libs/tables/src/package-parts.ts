import { posix } from 'node:path';
import type { Workbook } from './workbook';

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as `worksheet`. */
  readonly type: string;
  readonly part: string;
}

/** The parts that a part points to; with `''`, those that the file as a whole does. */
export async function relationshipsOf(book: Workbook, source: string): Promise<Relationship[]> {
  const folder = posix.dirname(`/${source}`);
  const list = posix.join(folder, '_rels', `${posix.basename(source)}.rels`).slice(1);
  const found: Relationship[] = [];
  if (!book.has(list)) return found;
  await book.visit(list, {
    open(_, { Id = '', Type = '', Target }): void {
      if (!Target) return;
      const part = posix.resolve(folder, Target.replaceAll('\\', '/')).slice(1);
      found.push({ id: Id, type: posix.basename(Type), part });
    },
  });
  return found;
}
