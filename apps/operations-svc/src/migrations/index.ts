import type { Migration } from '@remise/service';
import { placesAndRuns } from './001-places-and-runs';
import { roster } from './002-roster';

export const MIGRATIONS: readonly Migration[] = [placesAndRuns, roster];
