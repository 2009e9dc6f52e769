import { unaccented } from '@remise/contracts';
import type { Passage } from '@remise/contracts/archive/search';

const ACCENTED = Array.from({ length: 0x180 - 0xc0 }, (_, index) =>
  String.fromCodePoint(0xc0 + index),
);

/** What stands in a word that was divided at the end of a line. */
const DIVIDED = '(?:- )?';

function spellingsOf(letter: string): string {
  if (letter === 'ss') return '(?:ss|ß)';
  const variants = `[${letter}${ACCENTED.filter((accented) => unaccented(accented) === letter).join('')}]`;
  return 'aou'.includes(letter) ? `${variants}e?` : variants;
}

/**
 * Finds a query's words in the original text, in every spelling that the database's `fold` makes
 * equal. JavaScript and PostgreSQL both read the pattern. Short words are left out: they would
 * mark the middle of others.
 */
export function patternOf(query: string): string | undefined {
  const words = unaccented(query)
    .replaceAll('ß', 'ss')
    .replace(/([aou])e/g, '$1')
    .match(/[\p{L}\p{N}/]{3,}/gu);
  return words
    ?.slice(0, 8)
    .map((word) => word.match(/ss|./gu)?.map(spellingsOf).join(DIVIDED))
    .join('|');
}

/** Splits a text at the matches. Words that were cut at either end give way to an ellipsis. */
export function passageOf(
  text: string,
  pattern: string | undefined,
  cut: { start: boolean; end: boolean },
): Passage {
  const started = cut.start ? text.replace(/^\S{0,30}/, '…') : text;
  const whole = cut.end ? started.replace(/\S{0,30}$/, '…') : started;
  const parts = pattern ? whole.split(new RegExp(`(${pattern})`, 'iu')) : [whole];
  return parts
    .map((part, index) => ({ text: part, isMatch: index % 2 === 1 }))
    .filter((part) => part.text !== '');
}
