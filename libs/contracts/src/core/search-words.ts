const MAX_WORDS = 8;

/**
 * The words of a search. Punctuation parts them, as in "Bühler, Jürg", unless it belongs to a
 * number or a code, as in 3/3, B.1 and 12,5.
 */
export function searchWords(q: string): string[] {
  const words = q.split(/\s+|(?:[,;:.!?()[\]"«»„“”‹›]|\p{Pd})+(?!\d)|(?<!\d)[,;]|[(["«„“]/u);
  const found = words.filter(Boolean).slice(0, MAX_WORDS);
  return found.length > 0 || q === '' ? found : [q];
}
