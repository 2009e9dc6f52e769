import type { IncomingHttpHeaders } from 'node:http';
import { IMAGE_TYPES, type Download } from '@remise/contracts';
import type { ByteRange } from '@remise/files';
import contentDisposition from 'content-disposition';

/** What a browser may show in place. Anything else, such as HTML or SVG, is only ever saved. */
const SHOWN_TYPES = [...IMAGE_TYPES, 'application/pdf'];

/** The header is plain ASCII. Any other name goes in `filename*` as well (RFC 6266). */
export function dispositionOf({ name, mediaType }: Pick<Download, 'name' | 'mediaType'>): string {
  const whole = name.replace(/[\\/]/g, '-');
  const fallback = whole
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]|"/gu, '_');
  const type = SHOWN_TYPES.includes(mediaType) ? 'inline' : 'attachment';
  return contentDisposition(whole, { type, fallback });
}

/** Browsers write quotes and line breaks in a file's name with percent signs, and nothing else. */
export function uploadedName(sent: string): string {
  return sent
    .replace(/%22/g, '"')
    .replace(/(%0[AD])+/g, ' ')
    .normalize();
}

/** Whether the client has the file with this entity tag. */
export function isKnown(tag: string, headers: IncomingHttpHeaders): boolean {
  const tags = headers['if-none-match']?.split(',').map((each) => each.trim().replace(/^W\//, ''));
  return tags?.some((each) => each === tag || each === '*') ?? false;
}

/** The one range that is asked for. Several, or one that makes no sense, get the whole file. */
export function rangeOf(
  tag: string,
  size: number,
  { range = '', 'if-range': ifRange = tag }: IncomingHttpHeaders,
): ByteRange | 'outside' | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(range) ?? [];
  if (ifRange !== tag || (!from && !to) || (from && to && Number(to) < Number(from)))
    return undefined;
  const start = from ? Number(from) : Math.max(size - Number(to), 0);
  const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
  return start < size ? { start, end } : 'outside';
}
