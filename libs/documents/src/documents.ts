import { dirname, join } from 'node:path';
import { formatInstant, type Download, type StoredFile } from '@remise/contracts';
import type { FileStore } from '@remise/files';
import type { Context } from '@remise/messaging';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { INK } from './blocks';

const PDF = 'application/pdf';

export interface Paper {
  /** Heads the first page, and names the file. */
  readonly title: string;
  readonly subtitle?: string;
  readonly content: Content;
  readonly landscape?: boolean;
  /** A small page without letterhead, title and footer, in points. */
  readonly label?: { readonly width: number; readonly height: number };
}

// Direction marks and emoji, for which the font has no glyphs.
const UNPRINTABLE =
  /\p{Cf}|\p{Variation_Selector}|(?![©®™])\p{Extended_Pictographic}|\p{Emoji_Modifier}/gu;

function printable<T>(node: T): T {
  if (typeof node === 'string') return node.replace(UNPRINTABLE, '') as T;
  if (Array.isArray(node)) return node.map(printable) as T;
  if (node === null || typeof node !== 'object') return node;
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, printable(value)]),
  ) as T;
}

function layOut(
  ctx: Context,
  { title, subtitle = '', content, landscape, label }: Paper,
): TDocumentDefinitions {
  const shared = { info: { title }, language: ctx.language, defaultStyle: { fontSize: 9.5 } };
  if (label) return { ...shared, pageSize: label, pageMargins: 12, content };
  const small = { color: INK.muted, fontSize: 8 };
  const stamp = printable(`${title} · ${formatInstant(new Date(), ctx.club.timeZone)}`);
  return {
    ...shared,
    pageSize: 'A4',
    pageOrientation: landscape ? 'landscape' : 'portrait',
    pageMargins: [44, 56, 44, 48],
    header: { text: ctx.club.name, bold: true, color: INK.accent, margin: [44, 26, 44, 0] },
    footer: (page, pages) => ({
      columns: [stamp, { text: `${page} / ${pages}`, alignment: 'right', width: 50 }],
      margin: [44, 16, 44, 0],
      ...small,
    }),
    content: [
      { text: title, fontSize: 18, bold: true },
      { text: subtitle, color: INK.muted, margin: [0, 2, 0, 8] },
      content,
    ],
  };
}

async function render(ctx: Context, paper: Paper): Promise<Buffer> {
  // Loaded at first use: it is large, and many installations print only now and then.
  const { default: pdfmake } = await import('pdfmake');
  const fonts = join(dirname(require.resolve('pdfmake/package.json')), 'fonts', 'Roboto');
  const font = (style: string): string => join(fonts, `Roboto-${style}.ttf`);
  pdfmake.setFonts({
    Roboto: {
      normal: font('Regular'),
      bold: font('Medium'),
      italics: font('Italic'),
      bolditalics: font('MediumItalic'),
    },
  });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path.startsWith(fonts));
  return pdfmake.createPdf(printable(layOut(ctx, paper))).getBuffer();
}

const fileName = ({ title }: Paper): string =>
  `${printable(title).replace(/[\\/:*?"<>|]+/g, '-')}.pdf`;

/** Makes every PDF of the product, so that all look alike. */
export class Documents {
  constructor(private readonly files: FileStore) {}

  /** The answer of a `download` operation. */
  async download(ctx: Context, paper: Paper): Promise<Download> {
    return this.files.offer(fileName(paper), PDF, await render(ctx, paper));
  }

  /** A PDF that stays, for a record or a mail. */
  async keep(ctx: Context, paper: Paper): Promise<StoredFile> {
    const bytes = await render(ctx, paper);
    return {
      name: fileName(paper),
      mediaType: PDF,
      size: bytes.length,
      sha256: await this.files.put(bytes),
    };
  }
}
