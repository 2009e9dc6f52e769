const PENS = 5;

/** The class that gives the nth trainset or pattern its colour, as `--pen`; see `pens.scss`. */
export const penAt = (index: number): string => `pen-${Math.max(0, index) % PENS}`;
