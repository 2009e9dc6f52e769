import { spawnSync } from 'node:child_process';
import { EXTRACTION_LIMITS } from './formats';

const LANGUAGES = ['deu', 'fra', 'ita', 'eng'];
const PAGE_MS = 60_000;

/** Undefined where the program is not installed. */
function run(program: string, args: string[], input?: Buffer): Buffer | undefined {
  const { error, status, stdout } = spawnSync(program, args, {
    input,
    timeout: PAGE_MS,
    maxBuffer: 2 ** 27,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') return undefined;
  if (status !== 0) throw error ?? new Error(`${program} failed.`);
  return stdout;
}

/** A picture's text, by Tesseract, in those of our languages that it has. */
export function recognise(picture: Buffer): string | undefined {
  const installed = run('tesseract', ['--list-langs'])?.toString().split(/\s+/) ?? [];
  const languages = LANGUAGES.filter((language) => installed.includes(language));
  return languages.length === 0
    ? undefined
    : run('tesseract', ['stdin', 'stdout', '-l', languages.join('+')], picture)?.toString();
}

/** Tesseract reads no PDF, so Poppler draws each page for it. */
export function recognisePdf(pdf: Buffer, pages: number): string | undefined {
  const texts: string[] = [];
  for (let page = 1; page <= Math.min(pages, EXTRACTION_LIMITS.scannedPages); page++) {
    const picture = run(
      'pdftoppm',
      ['-gray', '-scale-to', '2800', '-f', `${page}`, '-l', `${page}`, '-'],
      pdf,
    );
    const text = picture && recognise(picture);
    if (text === undefined) return undefined;
    texts.push(text);
  }
  return texts.join('\n');
}
