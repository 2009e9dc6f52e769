import { afterFailure, type Setback } from '../mail/mail.rules';

/** Three parts of a long SMS in the basic alphabet. */
const MAX_CHARACTERS = 459;

/** A number as people write it, in the form `+41791234567`; or `''` if it is none. */
export function dialled(written: string, countryCode: number): string {
  const number = written
    .replace(/^(\s*(?:\+|00)\d+\s*)\(0\)/, '$1')
    .replace(/[\s()./'’-]/g, '')
    .replace(/^00/, '+')
    .replace(/^0/, `+${countryCode}`);
  return /^\+[1-9]\d{7,14}$/.test(number) ? number : '';
}

export function smsText(...lines: string[]): string {
  const characters = Array.from(lines.filter(Boolean).join('\n'));
  return characters.length <= MAX_CHARACTERS
    ? characters.join('')
    : `${characters.slice(0, MAX_CHARACTERS - 3).join('')}...`;
}

/** A 400 refuses this very SMS. Anything else may pass, or be put right in the settings. */
export function afterRefusal(attempts: number, httpStatus: number | undefined): Setback {
  return httpStatus === 400
    ? { status: 'failed', pauseSeconds: 0 }
    : afterFailure(attempts, undefined);
}
