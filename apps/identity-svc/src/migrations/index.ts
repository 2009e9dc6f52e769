import type { Migration } from '@remise/service';
import { clubsAndUsers } from './001-clubs-and-users';

export const MIGRATIONS: readonly Migration[] = [clubsAndUsers];
