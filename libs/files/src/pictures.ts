import { buffer } from 'node:stream/consumers';
import type { StoredFile } from '@remise/contracts';
import type { Sharp } from 'sharp';
import type { FileStore } from './file-store';

const HEIC_TYPES = ['image/heic', 'image/heif', 'image/heic-sequence', 'image/heif-sequence'];
/** More than any phone takes. A HEIC is unpacked whole, at four bytes a pixel. */
const MAX_HEIC_PIXELS = 64_000_000;

interface HeicFrame {
  readonly width: number;
  readonly height: number;
  decode(): Promise<{ data: Uint8ClampedArray }>;
}
interface HeicDecoder {
  all(input: { buffer: Buffer }): Promise<HeicFrame[] & { dispose(): void }>;
}

export const isHeic = (mediaType: string): boolean => HEIC_TYPES.includes(mediaType);

/** A picture, turned upright. Whatever is written from it carries no metadata, and so no position. */
export async function openPicture(bytes: Buffer, mediaType: string): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  if (!isHeic(mediaType)) return sharp(bytes).rotate();
  // sharp's builds leave out the codec that iPhones use.
  const { default: heic } = (await import('heic-decode' as string)) as { default: HeicDecoder };
  const frames = await heic.all({ buffer: bytes });
  try {
    const [frame] = frames;
    if (!frame || frame.width * frame.height > MAX_HEIC_PIXELS)
      throw new Error('The picture is empty or too large.');
    const { width, height } = frame;
    return sharp((await frame.decode()).data, { raw: { width, height, channels: 4 } });
  } finally {
    frames.dispose();
  }
}

/** A stored copy at full size without metadata; the picture itself if it has none. */
export async function withoutMetadata(
  files: FileStore,
  { name, mediaType, size, sha256 }: StoredFile,
): Promise<StoredFile> {
  const picture = await openPicture(await buffer(await files.read({ sha256 })), mediaType);
  const { exif, xmp, iptc, comments, format } = await picture.metadata();
  // A TIFF's tags are its very structure, so sharp does not report them.
  if (format !== 'raw' && format !== 'tiff' && !(exif ?? xmp ?? iptc ?? comments))
    return { name, mediaType, size, sha256 };
  const isPng = format === 'png';
  const copy = isPng
    ? picture.png()
    : picture.flatten({ background: 'white' }).jpeg({ quality: 92 });
  const bytes = await copy.toBuffer();
  return {
    name: isPng || format === 'jpeg' ? name : `${name.replace(/\.\w{1,5}$/, '')}.jpg`,
    mediaType: isPng ? 'image/png' : 'image/jpeg',
    size: bytes.length,
    sha256: await files.put(bytes),
  };
}
