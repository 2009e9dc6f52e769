import { formatInstant, type ClubInfo, type Language } from '@remise/contracts';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { INK } from './blocks';
import type { Fonts } from './fonts';
import { breakBeforeLoneHeadings } from './headings';
import { typeset } from './typeset';

export interface Letterhead {
  readonly club: ClubInfo;
  readonly language: Language;
  readonly sender: string;
  readonly footer: string;
  /** A data URL. */
  readonly logo: string | null;
}

export interface Paper {
  /** Heads the first page, and names the file. */
  readonly title: string;
  readonly subtitle?: string;
  readonly content: Content;
  readonly landscape?: boolean;
  /** A small page without letterhead, title and footer, in points. */
  readonly label?: { readonly width: number; readonly height: number };
}

const A4 = { short: 595, long: 842 };
const MARGIN = 44;
const LOGO = { width: 140, height: 40 };
const PAGE_NUMBER_WIDTH = 50;
const SMALL = { color: INK.muted, fontSize: 8 };
const SENDER_LINES = 6;

/** The lines after the sixth run on in the sixth, so that the head stays low. */
function senderLines(sender: string): string[] {
  const lines = sender.split('\n').filter(Boolean);
  const rest = lines.splice(SENDER_LINES - 1).join(' · ');
  return rest ? [...lines, rest] : lines;
}

/** At worst, wrapping fills only half of each line. */
function heightOf(lines: string[], size: number, width: number, fonts: Fonts): number {
  const counts = lines.map((line) => {
    const share = (fonts.widthOf(line, size) * 1.05) / width;
    return share <= 1 ? 1 : Math.ceil(2 * share) - 1;
  });
  return counts.reduce((sum, count) => sum + count, 0) * size * 1.25;
}

/** The frame that all papers share: letterhead, title and footer. */
export function layOut(
  { title, subtitle = '', content, landscape, label }: Paper,
  { club, language, sender, footer, logo }: Letterhead,
  fonts: Fonts,
): TDocumentDefinitions {
  const set = (part: Content): Content => typeset(part, fonts);
  const shared = { info: { title }, language, defaultStyle: { fontSize: 9.5 } };
  if (label) return { ...shared, pageSize: label, pageMargins: 12, content: set(content) };

  const width = (landscape ? A4.long : A4.short) - 2 * MARGIN;
  const headWidth = width - (logo ? LOGO.width : 0);
  const address = senderLines(sender);
  const headHeight = Math.max(
    logo ? LOGO.height : 0,
    heightOf([club.name], 9.5, headWidth, fonts) + heightOf(address, 8, headWidth, fonts),
  );
  const stamp = [footer, `${title} · ${formatInstant(new Date(), club.timeZone)}`].filter(Boolean);
  const footHeight = Math.max(20, heightOf(stamp, 8, width - PAGE_NUMBER_WIDTH, fonts));
  const head: Content = [
    { text: club.name, bold: true, color: INK.accent },
    { text: address.join('\n'), ...SMALL },
  ];
  const picture: Content[] = logo
    ? [{ stack: [{ image: logo, fit: [LOGO.width, LOGO.height], alignment: 'right' }] }]
    : [];
  return {
    ...shared,
    pageSize: 'A4',
    pageOrientation: landscape ? 'landscape' : 'portrait',
    pageMargins: [MARGIN, MARGIN + headHeight, MARGIN, 36 + footHeight],
    header: set({
      columns: [{ stack: head, width: headWidth }, ...picture],
      margin: [MARGIN, 26, MARGIN, 0],
    }),
    footer: (page, pages) =>
      set({
        columns: [
          stamp.join('\n'),
          { text: `${page} / ${pages}`, alignment: 'right', width: PAGE_NUMBER_WIDTH },
        ],
        margin: [MARGIN, 16, MARGIN, 0],
        ...SMALL,
      }),
    content: set([
      { text: title, fontSize: 18, bold: true },
      { text: subtitle, color: INK.muted, margin: [0, 2, 0, 8] },
      content,
    ]),
    pageBreakBefore: breakBeforeLoneHeadings(content),
  };
}
