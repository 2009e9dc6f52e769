import type { Migration } from '@remise/service';
import { clubsAndUsers } from './001-clubs-and-users';
import { qualificationsAndAddresses } from './002-qualifications-and-addresses';
import { mail } from './003-mail';

export const MIGRATIONS: readonly Migration[] = [clubsAndUsers, qualificationsAndAddresses, mail];
