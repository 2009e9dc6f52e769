// A program of its own: it takes a format as its argument and a file on its input, and prints
// what it has read as JSON. If it fails, the file counts as damaged.
import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { EXTRACTION_LIMITS, type Extracted, type Format } from './formats';
import { recognise, recognisePdf } from './recognise';

const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
};
/** A password turns an Office file into a compound file, which starts like this. */
const COMPOUND_FILE = 0xd0cf11e0;
/** A scanner may stamp a page number or a date onto an otherwise unread page. */
const MIN_CHARACTERS_A_PAGE = 12;

const read = (text: string | undefined): Extracted =>
  text === undefined ? { state: 'scan', text: '' } : { state: 'read', text };

async function fromPdf(bytes: Buffer): Promise<Extracted> {
  const { extractText, getDocumentProxy } = await import('unpdf');
  try {
    const { text: pages } = await extractText(
      await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }),
    );
    const text = pages.join('\n').trim();
    if (text.length >= MIN_CHARACTERS_A_PAGE * pages.length) return read(text);
    const recognised = recognisePdf(bytes, pages.length);
    return recognised === undefined ? { state: 'scan', text } : read(recognised);
  } catch (error) {
    if ((error as Error).name === 'PasswordException') return { state: 'encrypted', text: '' };
    throw error;
  }
}

function fromDocx(bytes: Buffer): Extracted {
  if (bytes.readUInt32BE() === COMPOUND_FILE) return { state: 'encrypted', text: '' };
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
  return read(pieces.join('').replace(/&(#?\w+);/g, unescape));
}

function fromPlain(bytes: Buffer): Extracted {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return read(new TextDecoder(marked ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252')).decode(bytes));
}

async function fromPicture(bytes: Buffer): Promise<Extracted> {
  const { default: sharp } = await import('sharp');
  return read(
    recognise(
      await sharp(bytes)
        .rotate()
        .resize(4000, 4000, { fit: 'inside', withoutEnlargement: true })
        .png()
        .toBuffer(),
    ),
  );
}

async function main(format: Format): Promise<void> {
  const extract = { pdf: fromPdf, docx: fromDocx, plain: fromPlain, picture: fromPicture }[format];
  const { state, text } = await extract(await buffer(process.stdin));
  const plain = text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize()
    .trim()
    .slice(0, EXTRACTION_LIMITS.characters);
  process.stdout.write(JSON.stringify({ state, text: plain.replace(/\p{Cs}/gu, '') }));
}

void main(process.argv[2] as Format);
