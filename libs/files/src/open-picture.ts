import { jobProblems, pictureProblems, type Text } from '@remise/contracts';
import type { Metadata, Sharp } from 'sharp';
import { decodeHeic } from './heic';
import { isHeic } from './picture-types';

/** A0 at 600 dpi has 558 million. Most formats are scaled as they stream by, in little memory. */
const MAX_PIXELS = 1_000_000_000;
/** What a worker needs beside the pixels. */
const OWN_MB = 110;
/** The planes of a HEIC or AVIF, and the picture that is made of them. */
const HEIF_BYTES_A_PIXEL = 6;

export const PICTURE_TASK: Text = {
  de: 'Das Öffnen des Bildes',
  en: 'Opening the picture',
  fr: 'L’ouverture de l’image',
};

export interface PictureSource {
  readonly content: Buffer;
  readonly mediaType: string;
  readonly memoryMb: number;
  /** Of a TIFF, from 0. */
  readonly page?: number;
}

/** For the formats that are unpacked whole before their first line can be scaled. */
function bytesAPixel(picture: Metadata): number {
  const { format, isProgressive, channels, depth, chromaSubsampling } = picture;
  if (format === 'heif') return HEIF_BYTES_A_PIXEL;
  if (format === 'gif') return 4;
  if (!isProgressive) return 0;
  if (format === 'jpeg') return channels * (chromaSubsampling === '4:2:0' ? 1 : 2);
  return channels * (depth === 'ushort' ? 2 : 1);
}

/** Refuses by the header what would only fill the worker until it is killed. */
function checkRoom(bytes: number, memoryMb: number): void {
  if (bytes / 2 ** 20 > memoryMb - OWN_MB)
    throw jobProblems.tooMuchMemory({ task: PICTURE_TASK, limit: memoryMb });
}

/** For jobs only. A picture, turned upright. What is written from it has no metadata, and so no position. */
export async function openPicture(source: PictureSource): Promise<Sharp> {
  const { content, mediaType, memoryMb, page } = source;
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  sharp.concurrency(1);
  if (!isHeic(mediaType)) {
    // Some phones write a faulty header, about which decoders only warn.
    const picture = sharp(content, { failOn: 'error', limitInputPixels: false, page });
    const metadata = await picture.metadata();
    const pixels = metadata.width * metadata.height;
    if (pixels > MAX_PIXELS) throw pictureProblems.tooManyPixels({ limit: MAX_PIXELS / 1e6 });
    checkRoom(pixels * bytesAPixel(metadata), memoryMb);
    return picture.rotate();
  }
  const { data, raw } = await decodeHeic(content, (pixels) =>
    checkRoom(pixels * HEIF_BYTES_A_PIXEL, memoryMb),
  );
  return sharp(data, { raw });
}
