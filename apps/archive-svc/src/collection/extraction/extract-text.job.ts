import { isUtf8 } from 'node:buffer';
import type { TextState } from '@remise/contracts/archive/items';
import { decode } from '@remise/tables';
import { defineJob } from '@remise/workers';
import { textOfDocx } from './docx';
import { EXTRACTION_LIMITS, type Format, type Page } from './formats';
import { readPdf, readPicture, type Keep } from './pages';

function textOfPlain(bytes: Buffer): string {
  const marked = ({ fffe: 'utf-16le', feff: 'utf-16be' } as const)[bytes.toString('hex', 0, 2)];
  return decode(bytes, marked ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252'));
}

/** Hands over each page as it is read, so that a limit loses only the rest. If it fails, the file is damaged. */
export const extractTextJob = defineJob<{ format: Format; mediaType: string }, TextState, Page>({
  name: 'extract-text',
  label: { de: 'Das Lesen des Textes', en: 'Reading the text', fr: 'La lecture du texte' },
  seconds: EXTRACTION_LIMITS.seconds,
  background: true,
  async run({ format, mediaType }, { content, memoryMb, emit }) {
    let room: number = EXTRACTION_LIMITS.characters;
    const keep: Keep = async (number, raw) => {
      // Even if three quarters of it are blank, this much fills the room.
      const plain = raw.slice(0, 4 * room).replace(/[\s\p{Cc}]+/gu, ' ');
      const text = plain
        .normalize()
        .trim()
        .slice(0, room)
        .replace(/\p{Cs}/gu, '');
      room = Math.max(0, room - text.length - 1);
      if (text) await emit({ number, text });
      return room > 0;
    };
    if (format === 'pdf') return readPdf(content, keep);
    if (format === 'picture') return readPicture({ content, mediaType, memoryMb }, keep);
    const text = format === 'docx' ? textOfDocx(content) : textOfPlain(content);
    if (text === undefined) return 'encrypted';
    await keep(1, text);
    return 'read';
  },
});
