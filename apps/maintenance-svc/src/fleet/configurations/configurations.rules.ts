import { configurationProblems } from '@remise/contracts/maintenance/configuration-problems';

const MAX_SIZE = 2000;

interface Line {
  readonly name: string;
  readonly depth: number;
  readonly quantity: number;
}

export interface Piece<L> {
  readonly line: L;
  readonly name: string;
  readonly parent: Piece<L> | null;
}

/** The components that an outline stands for, parents first. Several of a kind are numbered. */
export function expand<L extends Line>(outline: readonly L[]): Piece<L>[] {
  const pieces: Piece<L>[] = [];
  // The pieces of the latest line at each depth.
  const above: Piece<L>[][] = [];
  for (const [index, line] of outline.entries()) {
    const parents = line.depth === 0 ? [null] : above[line.depth - 1];
    if (!parents) throw configurationProblems.skipsLevel().at(`nodes.${index}.depth`);
    if (pieces.length + parents.length * line.quantity > MAX_SIZE)
      throw configurationProblems.tooLarge({ limit: MAX_SIZE }).at(`nodes.${index}.quantity`);
    const made = parents.flatMap((parent) =>
      Array.from({ length: line.quantity }, (_, n) => ({
        line,
        parent,
        name: line.quantity > 1 ? `${line.name} ${n + 1}` : line.name,
      })),
    );
    above.splice(line.depth, Infinity, made);
    pieces.push(...made);
  }
  return pieces;
}
