import { openPicture, type PictureSource } from '@remise/files';
import { defineJob } from '@remise/workers';
import { keepColumnsOnThePage } from './column-widths';
import { Fonts } from './fonts';
import { keepHeadingsOffTheFoot } from './headings';
import { layOut, type Letterhead, type Paper } from './layout';
import { TABLE_LAYOUTS } from './table-layouts';

interface Order {
  readonly paper: Paper;
  readonly letterhead: Omit<Letterhead, 'logo'>;
  /** The logo itself is the job's content. */
  readonly logoType?: string;
}

/** A logo that cannot be read does not keep a paper from being printed. */
async function logoOf(source: PictureSource): Promise<string | null> {
  try {
    const png = await (
      await openPicture(source)
    )
      .resize(480, 160, { fit: 'inside' })
      .png()
      .toBuffer();
    return `data:image/png;base64,${png.toString('base64')}`;
  } catch {
    return null;
  }
}

export const renderPdfJob = defineJob<Order, Buffer>({
  name: 'render-pdf',
  label: { de: 'Das Erstellen des PDF', en: 'Making the PDF', fr: 'La création du PDF' },
  seconds: 55,
  async run({ paper, letterhead, logoType }, { content, memoryMb }) {
    const logo = logoType ? await logoOf({ content, mediaType: logoType, memoryMb }) : null;
    const fonts = await Fonts.load();
    const { default: pdfmake } = await import('pdfmake');
    keepColumnsOnThePage();
    keepHeadingsOffTheFoot();
    pdfmake.setFonts(fonts.dictionary);
    pdfmake.setTableLayouts(TABLE_LAYOUTS);
    pdfmake.setUrlAccessPolicy(() => false);
    pdfmake.setLocalAccessPolicy((path) => fonts.isOurs(path));
    return pdfmake.createPdf(layOut(paper, { ...letterhead, logo }, fonts)).getBuffer();
  },
});
