import { dirname, join } from 'node:path';
import { formatInstant, type Download, type OutputOf, type StoredFile } from '@remise/contracts';
import { letterheadCalls } from '@remise/contracts/archive/print-templates';
import type { FileStore } from '@remise/files';
import type { Bus, Context } from '@remise/messaging';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { INK } from './blocks';

type Letterhead = OutputOf<typeof letterheadCalls.forPrint>;

const PLAIN: Letterhead = { sender: '', footer: '', logo: null };
const LOGO_HEIGHT = 40;
const MAX_SENDER_LINES = 6;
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

export function printable<T>(node: T): T {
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
  { sender, footer, logo }: Letterhead,
): TDocumentDefinitions {
  const shared = { info: { title }, language: ctx.language, defaultStyle: { fontSize: 9.5 } };
  if (label) return { ...shared, pageSize: label, pageMargins: 12, content };
  const small = { color: INK.muted, fontSize: 8 };
  const stamp = printable(
    [footer, `${title} · ${formatInstant(new Date(), ctx.club.timeZone)}`].join('\n').trim(),
  );
  const senderLines = sender.split('\n').filter(Boolean);
  const club: Content = [
    { text: ctx.club.name, bold: true, color: INK.accent },
    { text: senderLines.slice(0, MAX_SENDER_LINES).join('\n'), ...small },
  ];
  const headHeight = Math.max(
    logo ? LOGO_HEIGHT : 0,
    12 + 10 * Math.min(senderLines.length, MAX_SENDER_LINES),
  );
  return {
    ...shared,
    pageSize: 'A4',
    pageOrientation: landscape ? 'landscape' : 'portrait',
    pageMargins: [44, 44 + headHeight, 44, 56],
    header: {
      columns: [club, logo ? { image: logo, fit: [140, LOGO_HEIGHT], alignment: 'right' } : ''],
      margin: [44, 26, 44, 0],
    },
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

const fontFolder = (): string =>
  join(dirname(require.resolve('pdfmake/package.json')), 'fonts', 'Roboto');
export const fontFile = (style: string): string => join(fontFolder(), `Roboto-${style}.ttf`);

async function render(ctx: Context, paper: Paper, letterhead: Letterhead): Promise<Buffer> {
  // Loaded at first use: it is large, and many installations print only now and then.
  const { default: pdfmake } = await import('pdfmake');
  pdfmake.setFonts({
    Roboto: {
      normal: fontFile('Regular'),
      bold: fontFile('Medium'),
      italics: fontFile('Italic'),
      bolditalics: fontFile('MediumItalic'),
    },
  });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path.startsWith(fontFolder()));
  return pdfmake.createPdf(printable(layOut(ctx, paper, letterhead))).getBuffer();
}

const fileName = ({ title }: Paper): string =>
  `${printable(title).replace(/[\\/:*?"<>|]+/g, '-')}.pdf`;

/** Makes every PDF of the product, so that all look alike. */
export class Documents {
  constructor(
    private readonly files: FileStore,
    private readonly bus: Bus,
  ) {}

  /** The answer of a `download` operation. */
  async download(ctx: Context, paper: Paper): Promise<Download> {
    return this.files.offer(fileName(paper), PDF, await this.render(ctx, paper));
  }

  /** A PDF that stays, for a record or a mail. */
  async keep(ctx: Context, paper: Paper): Promise<StoredFile> {
    const bytes = await this.render(ctx, paper);
    return {
      name: fileName(paper),
      mediaType: PDF,
      size: bytes.length,
      sha256: await this.files.put(bytes),
    };
  }

  /** While archive-svc is down, papers still print, under the club's name alone. */
  private async render(ctx: Context, paper: Paper): Promise<Buffer> {
    return render(
      ctx,
      paper,
      await this.bus.call(ctx, letterheadCalls.forPrint, {}).catch(() => PLAIN),
    );
  }
}
