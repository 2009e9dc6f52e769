import { defineJob } from '@remise/workers';
import { PICTURE_TASK, openPicture } from './open-picture';

/** A copy at full size without metadata; null if the picture has none. */
export const cleanPictureJob = defineJob<{ mediaType: string }, Buffer | null>({
  name: 'clean-picture',
  label: PICTURE_TASK,
  seconds: 50,
  async run({ mediaType }, { content, memoryMb }) {
    const picture = await openPicture({ content, mediaType, memoryMb });
    const { exif, xmp, iptc, comments, format, width, height } = await picture.metadata();
    // A TIFF's tags are its very structure, so sharp does not report them.
    if (format !== 'raw' && format !== 'tiff' && !(exif ?? xmp ?? iptc ?? comments)) return null;
    if (format === 'png') return picture.png().toBuffer();
    // The best coding takes a second pass, for which the whole picture is held.
    const optimiseCoding = width * height < 30_000_000;
    return picture
      .flatten({ background: 'white' })
      .jpeg({ quality: 92, optimiseCoding })
      .toBuffer();
  },
});
