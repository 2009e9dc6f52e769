import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import { IMAGE_TYPES, type StoredFile } from '@remise/contracts';
import { FileStore, isHeic, openPicture } from '@remise/files';

const EDGE_PIXELS = { thumbnail: 480, preview: 1600 };
/** A picture is held in memory to be scaled, so larger ones go without a thumbnail. */
const MAX_BYTES = 60 * 1024 * 1024;

@Injectable()
export class Thumbnails {
  constructor(private readonly files: FileStore) {}

  /** Null for what is no picture, or a damaged one. */
  async of(
    file: StoredFile,
    size: keyof typeof EDGE_PIXELS = 'thumbnail',
  ): Promise<StoredFile | null> {
    const isPicture =
      [...IMAGE_TYPES, 'image/tiff'].includes(file.mediaType) || isHeic(file.mediaType);
    if (!isPicture || file.size > MAX_BYTES) return null;
    const edge = EDGE_PIXELS[size];
    const bytes = await openPicture(await buffer(await this.files.read(file)), file.mediaType)
      .then((picture) =>
        picture
          .resize(edge, edge, { fit: 'inside', withoutEnlargement: true })
          .webp({ effort: 2 })
          .toBuffer(),
      )
      .catch(() => null);
    if (!bytes) return null;
    return {
      name: `${file.name}.webp`,
      mediaType: 'image/webp',
      size: bytes.length,
      sha256: await this.files.put(bytes),
    };
  }
}
