import { defineJob } from '@remise/workers';
import { PICTURE_TASK, openPicture } from './open-picture';

export interface Scaling {
  /** The longer side, in pixels. A smaller picture stays as it is. */
  readonly edge: number;
  readonly format: 'webp' | 'jpeg';
}

export const scalePictureJob = defineJob<Scaling & { mediaType: string }, Buffer>({
  name: 'scale-picture',
  label: PICTURE_TASK,
  seconds: 50,
  async run({ mediaType, edge, format }, { content, memoryMb }) {
    const picture = await openPicture({ content, mediaType, memoryMb });
    picture.resize(edge, edge, { fit: 'inside', withoutEnlargement: true });
    if (format === 'webp') return picture.webp({ effort: 2 }).toBuffer();
    return picture.flatten({ background: 'white' }).jpeg().toBuffer();
  },
});
