import { unzipSync } from 'fflate';

const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
};
/** A password turns an Office file into a compound file, which starts like this. */
const COMPOUND_FILE = 0xd0cf11e0;

/** Undefined if it has a password. */
export function textOfDocx(bytes: Buffer): string | undefined {
  if (bytes.readUInt32BE() === COMPOUND_FILE) return undefined;
  const parts = unzipSync(bytes, {
    filter: ({ name }) => /^word\/(document|footnotes|header\d*|footer\d*)\.xml$/.test(name),
  });
  if (!parts['word/document.xml']) throw new Error('This is no Word document.');
  const xml = Object.values(parts)
    .map((part) => new TextDecoder().decode(part))
    .join(' ');
  // Word splits words over runs at will, so only paragraphs, tabs and breaks separate.
  const pieces = [...xml.matchAll(/<w:t(?: [^>]*)?>([^<]*)|<\/w:p>|<w:(?:tab|br)\b/g)].map(
    ([, text]) => text ?? ' ',
  );
  const unescape = (whole: string, name: string): string =>
    name.startsWith('#')
      ? String.fromCodePoint(Number(`0${name.slice(1)}`))
      : (ENTITIES[name] ?? whole);
  return pieces.join('').replace(/&(#?\w+);/g, unescape);
}
