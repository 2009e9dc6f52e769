import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import type { ImportKind } from '@remise/contracts/data/imports';
import { sheetOf } from '@remise/contracts/data/sheets';
import { LANGUAGE } from '../core/preferences';

/** Apart from the list, which loads it only for an export. */
export const importableSheet = (kind: ImportKind, rows: readonly object[]): (string | number)[][] =>
  sheetOf(IMPORT_FIELDS[kind], rows, LANGUAGE);
