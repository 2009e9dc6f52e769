import type { Migration } from '@remise/service';
import { vehiclesAndWorks } from './001-vehicles-and-works';

export const MIGRATIONS: readonly Migration[] = [vehiclesAndWorks];
