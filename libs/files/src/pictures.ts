import { Injectable } from '@nestjs/common';
import type { Download, StoredFile } from '@remise/contracts';
import { Workers, type JobOwner } from '@remise/workers';
import { cleanPictureJob } from './clean-picture.job';
import { FileStore } from './file-store';
import { scalePictureJob, type Scaling } from './scale-picture.job';

/** Makes copies of stored pictures, in a worker. */
@Injectable()
export class Pictures {
  constructor(
    private readonly files: FileStore,
    private readonly workers: Workers,
  ) {}

  scaled(ctx: JobOwner, file: Download, scaling: Scaling): Promise<Buffer> {
    const input = { ...scaling, mediaType: file.mediaType };
    return this.workers.run(ctx, scalePictureJob, input, { content: () => this.files.read(file) });
  }

  /** A JPEG data URL, since PDF has neither WebP nor HEIC. */
  async forPrint(ctx: JobOwner, file: Download, edge: number): Promise<string> {
    const jpeg = await this.scaled(ctx, file, { edge, format: 'jpeg' });
    return `data:image/jpeg;base64,${jpeg.toString('base64')}`;
  }

  /** A stored copy at full size without metadata; the picture itself if it has none. */
  async withoutMetadata(
    ctx: JobOwner,
    { name, mediaType, size, sha256 }: StoredFile,
  ): Promise<StoredFile> {
    const content = (): ReturnType<FileStore['read']> => this.files.read({ sha256 });
    const bytes = await this.workers.run(ctx, cleanPictureJob, { mediaType }, { content });
    if (!bytes) return { name, mediaType, size, sha256 };
    const keepsFormat = mediaType === 'image/png' || mediaType === 'image/jpeg';
    return {
      name: keepsFormat ? name : `${name.replace(/\.\w{1,5}$/, '')}.jpg`,
      mediaType: keepsFormat ? mediaType : 'image/jpeg',
      size: bytes.length,
      sha256: await this.files.put(bytes),
    };
  }
}
