import type { Migration } from '@remise/service';
import { placesAndRuns } from './001-places-and-runs';

export const MIGRATIONS: readonly Migration[] = [placesAndRuns];
