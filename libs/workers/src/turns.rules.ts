/** Short jobs of a club follow each other in one worker. Only one that runs longer is overtaken. */
export const OVERTAKE_AFTER_MS = 500;

export interface Running {
  readonly owner: string;
  readonly since: number;
}

export interface Places {
  readonly size: number;
  readonly running: readonly Running[];
  /** When each owner last began a job, as a rising number. */
  readonly served: ReadonlyMap<string, number>;
}

/** A club's first job may take any free place; a further one leaves a place for the other clubs. */
function mayStart(owner: string, { size, running }: Places, now: number): boolean {
  const own = running.filter((job) => job.owner === owner);
  if (own.length === 0) return running.length < size;
  return (
    running.length < size - 1 &&
    own.length < Math.ceil(size / 2) &&
    own.every(({ since }) => now - since >= OVERTAKE_AFTER_MS)
  );
}

/** Of the owners with waiting jobs: the one that runs fewest, and then the one served longest ago. */
export function whoseTurn(
  waiting: Iterable<string>,
  places: Places,
  now: number,
): string | undefined {
  const runs = (owner: string): number => places.running.filter((j) => j.owner === owner).length;
  const served = (owner: string): number => places.served.get(owner) ?? 0;
  return [...waiting]
    .filter((owner) => mayStart(owner, places, now))
    .sort((a, b) => runs(a) - runs(b) || served(a) - served(b))[0];
}
