import type { Migration } from '@remise/service';
import { attachments } from './001-attachments';

export const MIGRATIONS: readonly Migration[] = [attachments];
