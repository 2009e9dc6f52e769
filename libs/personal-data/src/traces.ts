const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

const wordsOf = (name: string): string[] => name.split(/[\s,]+/).filter(Boolean);

/** Any of the patterns, the longest first, where it is no part of a longer word or number. */
function anyOf(patterns: readonly string[]): RegExp {
  const choices = patterns.toSorted((a, b) => b.length - a.length).join('|') || '(?!)';
  return new RegExp(`(?<![\\p{L}\\p{N}])(?:${choices})(?![\\p{L}\\p{N}])`, 'giu');
}

const has = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;

/** Finds and replaces a person's whole names and contact data in text. */
export class Traces {
  private readonly name: RegExp;
  private readonly contact: RegExp;
  private readonly nameParts: RegExp[][];

  constructor(
    private readonly names: readonly string[],
    private readonly contacts: readonly string[] = [],
    private readonly standIn = '',
  ) {
    this.name = anyOf(names.map((name) => wordsOf(name).map(escaped).join('[\\s,]+')));
    this.contact = anyOf(contacts.map(escaped));
    this.nameParts = names.map((name) => wordsOf(name).map((word) => anyOf([escaped(word)])));
  }

  /** Patterns for `ILIKE ANY`, which find at least the text or JSON that holds a trace. */
  get likePatterns(): string[] {
    const longestWords = this.names.map(
      (name) => name.split(/[^\p{L}\p{N}]+/u).sort((a, b) => b.length - a.length)[0] ?? '',
    );
    return [...longestWords, ...this.contacts].map((text) => `%${text.replace(/["\\]/g, '%')}%`);
  }

  areIn(text: string): boolean {
    return has(text, this.name) || has(text, this.contact);
  }

  /** Also where a name is spread over the cells of a table's line. */
  areInTable(text: string): boolean {
    const namesThem = (line: string): boolean =>
      this.nameParts.some((parts) => parts.every((part) => has(line, part)));
    return this.areIn(text) || text.split(/[\r\n]+/).some(namesThem);
  }

  /** A value that is nothing but an address or a number becomes empty. */
  removedFrom(text: string): string {
    return text
      .replace(this.contact, (found) => (found === text ? '' : '…'))
      .replace(this.name, () => this.standIn);
  }
}
