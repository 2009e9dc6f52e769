import type { CurrentFile, ItemKind, TextState } from '@remise/contracts/archive/items';

export type Format = 'pdf' | 'docx' | 'plain' | 'picture';

export interface Extracted {
  readonly state: TextState;
  readonly text: string;
}

export interface Page {
  readonly number: number;
  readonly text: string;
}

export const EXTRACTION_LIMITS = {
  fileBytes: 100 * 2 ** 20,
  characters: 500_000,
  /** A full page takes Tesseract five seconds with four languages. */
  seconds: 600,
  scannedPages: 50,
} as const;

/** How a file's text is read, if it has any. */
export function formatOf(
  { mediaType, name, hasThumbnail }: CurrentFile,
  kind: ItemKind,
): Format | undefined {
  if (mediaType === 'application/pdf' || /\.pdf$/i.test(name)) return 'pdf';
  if (mediaType.endsWith('wordprocessingml.document') || /\.docx$/i.test(name)) return 'docx';
  if (hasThumbnail) return kind === 'document' || kind === 'plan' ? 'picture' : undefined;
  return /\.(txt|md|csv|tsv|log|xml|json|html?)$/i.test(name) ? 'plain' : undefined;
}
