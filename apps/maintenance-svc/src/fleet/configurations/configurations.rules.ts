import { defineProblems } from '@remise/contracts';

const MAX_SIZE = 2000;

export const configurationProblems = defineProblems('configuration', {
  skipsLevel: {
    status: 422,
    de: 'Eine Zeile darf höchstens eine Stufe tiefer liegen als die Zeile darüber.',
    en: 'A line may be at most one level deeper than the line above.',
    fr: 'Une ligne ne peut être qu’un niveau plus bas que la précédente.',
  },
  tooLarge: {
    status: 422,
    de: 'Das ergäbe mehr als {limit} Komponenten.',
    en: 'This would make more than {limit} components.',
    fr: 'Cela ferait plus de {limit} composants.',
  },
  empty: {
    status: 409,
    de: 'Diese Konfiguration hat noch keine Zeilen.',
    en: 'This configuration has no lines yet.',
    fr: 'Cette configuration n’a pas encore de lignes.',
  },
  alreadyApplied: {
    status: 409,
    de: '{vehicle} enthält «{name}» schon.',
    en: '{vehicle} already contains “{name}”.',
    fr: '{vehicle} contient déjà « {name} ».',
  },
});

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
