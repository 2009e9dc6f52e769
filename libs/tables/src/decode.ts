import type { ImportSettings } from '@remise/contracts/data/imports';
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

export type Encoding = NonNullable<ImportSettings['encoding']>;

const CODE_PAGES = ['windows-1252', 'macintosh', 'cp850'] as const;
/** What German, French and Italian text holds beyond ASCII. */
const USUAL = /[äöüÄÖÜßàâçéèêëîïôùûìòœÉ’–«»°€\u00a0]/;

function utf16Of(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, Latin text shows by the zero in every other byte.
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > head.length / 3 && zeros(0) === 0) return 'utf-16le';
  return zeros(0) > head.length / 3 && zeros(1) === 0 ? 'utf-16be' : undefined;
}

/** A code page's letters hardly ever form a UTF-8 sequence, so a stray byte among many does not count. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const letters = bytes.toString('utf8', 0, 1 << 18).match(/[^\p{ASCII}]/gu) ?? [];
  return letters.filter((letter) => letter === '\uFFFD').length < letters.length / 4;
}

/** A code page is not marked, so the one that gives the most usual letters is taken. */
export function detectEncoding(bytes: Buffer): { encoding: Encoding; isSure: boolean } {
  const unicode = utf16Of(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  if (unicode) return { encoding: unicode, isSure: true };
  const high: number[] = [];
  for (let at = 0; at < bytes.length && high.length < 5000; at++)
    if (bytes.readUInt8(at) > 127) high.push(bytes.readUInt8(at));
  const shares = CODE_PAGES.map(
    (page) =>
      [...iconv.decode(Buffer.from(high), page)].filter((letter) => USUAL.test(letter)).length /
      high.length,
  );
  const best = Math.max(...shares);
  return { encoding: CODE_PAGES[shares.indexOf(best)] ?? 'windows-1252', isSure: best >= 0.7 };
}

/** Node 20's own decoder reads Windows-1252 as Latin-1, and so loses € and ’. */
export const decode = (bytes: Buffer, encoding: Encoding): string => iconv.decode(bytes, encoding);
