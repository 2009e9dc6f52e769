/** What a cell grants, one bit a right, with the implied rights already set. */
export type Mask = number;

export const VIEW: Mask = 1;
export const EDIT: Mask = 2;
export const CREATE: Mask = 4;
export const DELETE_OWN: Mask = 8;
export const DELETE_ANY: Mask = 16;
export const EVERYTHING: Mask = VIEW | EDIT | CREATE | DELETE_OWN | DELETE_ANY;

/** Every way to write a cell. */
export const MARKS = [
  '',
  'V',
  'E',
  'C',
  'Do',
  'Da',
  'V+Do',
  'V+Da',
  'E+Do',
  'E+Da',
  'C+Do',
  'C+Da',
] as const;
export type Mark = (typeof MARKS)[number];

// D stands alone: it implies no other right, and none implies it.
const PARTS: Readonly<Record<string, Mask>> = {
  V: VIEW,
  E: EDIT | VIEW,
  C: CREATE | EDIT | VIEW,
  Do: DELETE_OWN,
  Da: DELETE_ANY | DELETE_OWN,
};

export function maskOf(mark: Mark): Mask {
  return mark.split('+').reduce((mask, part) => mask | (PARTS[part] ?? 0), 0);
}

export function markOf(mask: Mask): Mark {
  const strongest = (parts: string[]): string | undefined =>
    parts.find((part) => (mask & maskOf(part as Mark)) === maskOf(part as Mark));
  return [strongest(['C', 'E', 'V']), strongest(['Da', 'Do'])].filter(Boolean).join('+') as Mark;
}
