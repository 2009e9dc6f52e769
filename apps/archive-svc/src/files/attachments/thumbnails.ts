import { Injectable } from '@nestjs/common';
import { Problem, requestProblems, type StoredFile } from '@remise/contracts';
import { attachmentProblems } from '@remise/contracts/files/attachments';
import { FileStore, Pictures, isPicture } from '@remise/files';
import type { Context } from '@remise/service';
import { JobFailure } from '@remise/workers';

const EDGE_PIXELS = { thumbnail: 480, preview: 1600 };
type Size = keyof typeof EDGE_PIXELS;
/** A picture is held in memory to be scaled, so larger ones go without a thumbnail. */
const MAX_MB = 60;

@Injectable()
export class Thumbnails {
  constructor(
    private readonly files: FileStore,
    private readonly pictures: Pictures,
  ) {}

  /** Null for what is no picture, a damaged one, or one over a limit. */
  async of(ctx: Context, file: StoredFile, size?: Size): Promise<StoredFile | null> {
    return this.required(ctx, file, size).catch((error: unknown) => {
      if (error instanceof Problem && [413, 422].includes(error.status)) return null;
      throw error;
    });
  }

  /** For where only a picture will do. The refusal says why this is none. */
  async required(ctx: Context, file: StoredFile, size: Size = 'thumbnail'): Promise<StoredFile> {
    const unreadable = attachmentProblems.notAnImage({ name: file.name }).at('file');
    if (!isPicture(file.mediaType)) throw unreadable;
    if (file.size > MAX_MB * 2 ** 20)
      throw requestProblems.tooLarge({ limit: `${MAX_MB} MB` }).at('file');
    const bytes = await this.pictures
      .scaled(ctx, file, { edge: EDGE_PIXELS[size], format: 'webp' })
      .catch((error: unknown) => {
        throw error instanceof JobFailure ? unreadable : error;
      });
    return {
      name: `${file.name}.webp`,
      mediaType: 'image/webp',
      size: bytes.length,
      sha256: await this.files.put(bytes),
    };
  }
}
