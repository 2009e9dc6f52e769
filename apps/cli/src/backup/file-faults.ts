import type { FileFault } from './manifest';

/** The exit code of a command that has done its work, and found a file missing or damaged. */
export const EXIT_WITH_FAULTS = 2;

/** Lies in a backup that met such a file. It can be read without the passphrase. */
export const WARNING_FILE = 'WARNING.txt';

export function faultLine({ state, sha256, table, isRescued }: FileFault): string {
  const rescue = isRescued ? ', and taken from an earlier backup' : '';
  return `${state === 'missing' ? 'Missing' : 'Damaged'}: ${sha256} (named in ${table})${rescue}`;
}

export function faultSummary(faults: readonly FileFault[]): string {
  const lacking = faults.filter(({ isRescued }) => !isRescued).length;
  const outcome =
    lacking > 0
      ? `The backup is incomplete: it lacks ${lacking} of them.`
      : 'The backup has taken each from an earlier one.';
  return `Stored files that were missing or damaged: ${faults.length}. ${outcome}`;
}

export function warnOfFaults(faults: readonly FileFault[]): void {
  if (faults.length > 0)
    console.warn([...faults.map(faultLine), `Warning: ${faultSummary(faults)}`].join('\n'));
}
