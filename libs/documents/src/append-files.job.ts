import type { PDFDocument } from '@cantoo/pdf-lib';
import { openPicture, type PictureSource } from '@remise/files';
import { defineJob } from '@remise/workers';

/** The job's content is a PDF, followed by these files. */
interface Order {
  readonly files: readonly {
    readonly size: number;
    readonly mediaType: string;
    /** Printed in place of a file that cannot be read. It is set in Helvetica, and so holds no user's text. */
    readonly apology: string;
  }[];
}

const A4 = { short: 595, long: 842 };
const MARGIN = 28;
const PRINT_PIXELS = 2200;

async function appendPicture(paper: PDFDocument, source: PictureSource): Promise<void> {
  const scaled = (await openPicture(source)).resize(PRINT_PIXELS, PRINT_PIXELS, {
    fit: 'inside',
    withoutEnlargement: true,
  });
  const image = await paper.embedJpg(
    new Uint8Array(await scaled.flatten({ background: '#fff' }).jpeg().toBuffer()),
  );
  const [width, height] = image.width > image.height ? [A4.long, A4.short] : [A4.short, A4.long];
  const size = image.scaleToFit(width - 2 * MARGIN, height - 2 * MARGIN);
  paper
    .addPage([width, height])
    .drawImage(image, { ...size, x: (width - size.width) / 2, y: (height - size.height) / 2 });
}

export const appendFilesJob = defineJob<Order, Buffer>({
  name: 'append-files',
  label: {
    de: 'Das Anfügen der Anhänge',
    en: 'Appending the attachments',
    fr: 'L’ajout des annexes',
  },
  seconds: 25,
  async run({ files }, { content, memoryMb }) {
    const { PDFDocument: Pdf } = await import('@cantoo/pdf-lib');
    let end = content.length - files.reduce((total, { size }) => total + size, 0);
    const paper = await Pdf.load(content.subarray(0, end), { updateMetadata: false });
    for (const { size, mediaType, apology } of files) {
      const bytes = content.subarray(end, (end += size));
      try {
        if (mediaType.startsWith('image/'))
          await appendPicture(paper, { content: bytes, mediaType, memoryMb });
        else {
          // A PDF that is only protected against changes opens with the empty password.
          const annex = await Pdf.load(bytes, { password: '' });
          for (const page of await paper.copyPages(annex, annex.getPageIndices()))
            paper.addPage(page);
        }
      } catch {
        paper
          .addPage([A4.short, A4.long])
          .drawText(apology, { x: 44, y: A4.long - 80, size: 11, maxWidth: A4.short - 88 });
      }
    }
    return Buffer.from(await paper.save());
  },
});
