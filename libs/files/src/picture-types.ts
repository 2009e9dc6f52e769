import { IMAGE_TYPES } from '@remise/contracts';

const HEIC_TYPES = ['image/heic', 'image/heif', 'image/heic-sequence', 'image/heif-sequence'];

export const isHeic = (mediaType: string): boolean => HEIC_TYPES.includes(mediaType);

/** Whether a preview can be made of it. */
export const isPicture = (mediaType: string): boolean =>
  IMAGE_TYPES.includes(mediaType) || mediaType === 'image/tiff' || isHeic(mediaType);
