import { spawnSync } from 'node:child_process';

const LANGUAGES = ['deu', 'fra', 'ita', 'eng'];
const PAGE_MS = 120_000;
/** A worker's cap does not cover the programs that it starts, so they get one of 1 GB from the shell. */
const CAPPED =
  process.platform === 'linux' ? ['/bin/sh', '-c', 'ulimit -d 1048576; exec "$@"', '-'] : [];
const SHELL_NOT_FOUND = 127;

/** Undefined where the program is not installed. */
function run(command: string[], input?: Buffer): Buffer | undefined {
  const [program = '', ...args] = [...CAPPED, ...command];
  const { error, status, stdout } = spawnSync(program, args, {
    input,
    timeout: PAGE_MS,
    maxBuffer: 2 ** 27,
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOENT' || status === SHELL_NOT_FOUND) return undefined;
  if (status !== 0) throw error ?? new Error(`${command[0]} failed.`);
  return stdout;
}

/** Those of our languages that Tesseract has; none without it. */
export function installedLanguages(): string[] {
  const installed = run(['tesseract', '--list-langs'])?.toString().split(/\s+/) ?? [];
  return LANGUAGES.filter((language) => installed.includes(language));
}

export function recognise(picture: Buffer, languages: readonly string[]): string {
  return (
    run(['tesseract', 'stdin', 'stdout', '-l', languages.join('+')], picture)?.toString() ?? ''
  );
}

/** Tesseract reads no PDF, so Poppler draws a page for it. */
export function drawPage(pdf: Buffer, page: number): Buffer | undefined {
  return run(
    ['pdftoppm', '-gray', '-scale-to', '2800', '-f', `${page}`, '-l', `${page}`, '-'],
    pdf,
  );
}
