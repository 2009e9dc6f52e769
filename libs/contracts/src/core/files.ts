import * as z from 'zod';

/** Bytes in the file store. This travels over NATS; the bytes never do. */
export const StoredFile = z.object({
  sha256: z.string().length(64),
  name: z.string(),
  mediaType: z.string().describe('Read from the content, not from the name.'),
  size: z.int(),
});
export type StoredFile = z.infer<typeof StoredFile>;

/** The output of a `download` operation. A `transient` file is removed once it has been sent. */
export const Download = StoredFile.omit({ sha256: true }).extend({
  sha256: z.string().optional(),
  transient: z.string().optional(),
});
export type Download = z.infer<typeof Download>;

/** Pictures that a browser shows and that can carry no script. */
export const IMAGE_TYPES: readonly string[] = [
  'image/jpeg',
  'image/png',
  'image/webp',
  'image/gif',
  'image/avif',
];
