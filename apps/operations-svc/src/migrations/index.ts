import type { Migration } from '@remise/service';
import { placesAndRuns } from './001-places-and-runs';
import { roster } from './002-roster';
import { namesAndClosings } from './003-names-and-closings';
import { telling } from './004-telling';
import { receipts } from './005-receipts';
import { nameOrder } from './006-name-order';
import { seasons } from './007-seasons';

export const MIGRATIONS: readonly Migration[] = [
  placesAndRuns,
  roster,
  namesAndClosings,
  telling,
  receipts,
  nameOrder,
  seasons,
];
