import type { TextState } from '@remise/contracts/archive/items';
import { openPicture, type PictureSource } from '@remise/files';
import { EXTRACTION_LIMITS } from './formats';
import { drawPage, installedLanguages, recognise } from './recognise';

/** Takes a page's text, and says whether there is room for more. */
export type Keep = (number: number, text: string) => Promise<boolean>;

/** A scanner may stamp a page number or a date onto an otherwise unread page. */
const MIN_CHARACTERS_A_PAGE = 12;
const EDGE_PIXELS = 4000;

/** `draw` gives nothing where its program is not installed. One bad page does not stop the rest. */
async function recognisePages(
  numbers: readonly number[],
  draw: (number: number) => Promise<Buffer> | Buffer | undefined,
  keep: Keep,
): Promise<TextState> {
  const languages = installedLanguages();
  if (languages.length === 0) return 'scan';
  let state: TextState = numbers.length > EXTRACTION_LIMITS.scannedPages ? 'too-large' : 'read';
  for (const number of numbers.slice(0, EXTRACTION_LIMITS.scannedPages)) {
    try {
      const picture = await draw(number);
      if (!picture) return 'scan';
      if (!(await keep(number, recognise(picture, languages)))) return 'read';
    } catch (error) {
      if (numbers.length === 1) throw error;
      state = 'damaged';
    }
  }
  return state;
}

/** Each page is decided by itself: a typed cover may stand before scans. */
export async function readPdf(bytes: Buffer, keep: Keep): Promise<TextState> {
  const { getDocumentProxy, getResolvedPDFJS } = await import('unpdf');
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }).catch(
    (error: Error) => {
      if (error.name !== 'PasswordException') throw error;
    },
  );
  if (!pdf) return 'encrypted';
  try {
    const bare: number[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent();
      page.cleanup();
      const text = items
        .map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : ''))
        .join('');
      if (text.trim().length < MIN_CHARACTERS_A_PAGE) bare.push(number);
      if (!(await keep(number, text))) return 'read';
    }
    if (bare.length === 0) return 'read';
    const state = await recognisePages(bare, (number) => drawPage(bytes, number), keep);
    if (state !== 'scan' || bare.length === pdf.numPages) return state;
    // Nothing is missing from a typed document whose bare pages are just blank.
    const { OPS } = await getResolvedPDFJS();
    const images = [OPS.paintImageXObject, OPS.paintImageMaskXObject, OPS.paintInlineImageXObject];
    for (const number of bare) {
      const { fnArray } = await (await pdf.getPage(number)).getOperatorList();
      if (fnArray.some((operator) => images.includes(operator))) return 'scan';
    }
    return 'read';
  } finally {
    await pdf.loadingTask.destroy();
  }
}

/** A TIFF may hold many pages. In other formats, further frames are an animation. */
export async function readPicture(source: PictureSource, keep: Keep): Promise<TextState> {
  const isTiff = source.mediaType === 'image/tiff';
  const { pages = 1 } = isTiff ? await (await openPicture(source)).metadata() : {};
  const draw = async (page: number): Promise<Buffer> =>
    (await openPicture({ ...source, page }))
      .resize(EDGE_PIXELS, EDGE_PIXELS, { fit: 'inside', withoutEnlargement: true })
      .flatten({ background: 'white' })
      .toColourspace('b-w')
      .png({ compressionLevel: 1 })
      .toBuffer();
  return recognisePages([...Array(pages).keys()], draw, keep);
}
