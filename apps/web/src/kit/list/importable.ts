import { IMPORT_FIELDS } from '@remise/contracts/archive/import-fields';
import type { ImportKind } from '@remise/contracts/archive/imports';
import { sheetOf } from '@remise/contracts/archive/sheets';
import { LANGUAGE } from '../core/preferences';

/** Apart from the list, which loads it only for an export. */
export const importableSheet = (kind: ImportKind, rows: readonly object[]): (string | number)[][] =>
  sheetOf(IMPORT_FIELDS[kind], rows, LANGUAGE);
