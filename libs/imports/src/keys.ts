import { folded, plainDigits } from '@remise/tables';

/** Text without the spaces that nobody sees: doubled, no-break and zero-width ones. */
export const spaced = (text: string): string =>
  text
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/[^\S\n]+/g, ' ')
    .trim();

/** A key as it is compared: without case, and whichever spaces, dashes and quotes were typed. */
export function keyOf(value: unknown): string {
  const text = String(value ?? '');
  const plain = /^[!-~]*( [!-~]+)*$/.test(text)
    ? text
    : spaced(text.normalize('NFKC').replaceAll('\n', ' '))
        .replace(/[\p{Pd}−]/gu, '-')
        .replaceAll('⁄', '/')
        .replace(/[‘’‚‹›]/g, "'")
        .replace(/[“”„«»]/g, '"');
  return plain.toLowerCase();
}

/** As `keyOf`, and 007, 7 and 7.0 are the same, as they are to a spreadsheet. */
export function looseKeyOf(value: unknown): string {
  const key = keyOf(value);
  if (!/^\d/.test(key)) return key;
  const digits = plainDigits(key.replace(/(?<=^\d{1,3}) (?=\d{3}$)/, ''));
  return /^\d+$/.test(digits) ? digits.replace(/^0+(?=\d)/, '') : key;
}

const wordsOf = (name: unknown): string[] =>
  String(name ?? '')
    .split(/[\s\p{Pd},]+/u)
    .map(folded)
    .filter(Boolean);

/**
 * Whether two names can mean the same: they differ only in spelling (Müller, Mueller), or one has
 * more words (Hans, Hans Peter). A name that is missing agrees with any.
 */
export function namesAgree(a: unknown, b: unknown): boolean {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  return (
    ours.join('') === theirs.join('') ||
    ours.every((word) => theirs.includes(word)) ||
    theirs.every((word) => ours.includes(word))
  );
}
