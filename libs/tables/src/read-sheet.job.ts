import type { Language } from '@remise/contracts';
import type { ImportSettings, Remembered } from '@remise/contracts/data/imports';
import type { SheetFields } from '@remise/contracts/data/sheets';
import { defineJob } from '@remise/workers';
import { captionsIn } from './captions';
import { readSheet, type SheetHead } from './read-sheet';
import type { Row } from './table';

/** The request thread unpacks a part in one go, so each is small. */
const PART = { rows: 1000, characters: 500_000 };

export interface SheetOrder {
  readonly fields: SheetFields;
  readonly settings: ImportSettings;
  readonly remembered: readonly Remembered[];
  readonly language: Language;
  /** Only whether the file can be read is of interest. */
  readonly withoutRows?: boolean;
}

/** The rows come as parts, with the totals and headings among them marked. */
export const readSheetJob = defineJob<SheetOrder, SheetHead, Row[]>({
  name: 'read-sheet',
  label: { de: 'Das Lesen der Tabelle', en: 'Reading the table', fr: 'La lecture du tableau' },
  seconds: 55,
  async run({ fields, settings, remembered, language, withoutRows }, { content, emit }) {
    const sheet = await readSheet(content, fields, settings, remembered, language);
    const { rows, columns, read, ...head } = sheet;
    if (withoutRows) return head;
    const captions = settings.everyRowIsRecord ? undefined : await captionsIn(sheet, columns);
    let [part, characters] = [[] as Row[], 0];
    for (const row of rows) {
      const caption = captions?.get(row);
      part.push(caption ? { ...row, caption } : row);
      for (const cell of row.cells) characters += typeof cell === 'string' ? cell.length + 10 : 10;
      if (part.length < PART.rows && characters < PART.characters) continue;
      await emit(part);
      [part, characters] = [[], 0];
    }
    await emit(part);
    return head;
  },
});
