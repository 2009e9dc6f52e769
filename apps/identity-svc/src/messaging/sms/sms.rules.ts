import { afterFailure, type Setback } from '../mail/mail.rules';
import { basicLength, inBasicAlphabet, isBasic } from './gsm-alphabet';

/** Three billed parts hold this much of the basic alphabet, and far less once one character is not in it. */
const MAX_BASIC = 3 * 153;
const MAX_UNICODE = 3 * 67;

/** A number as people write it, in the form `+41791234567`; or `''` if it is none. */
export function dialled(written: string, countryCode: number): string {
  const number = written
    .replace(/^(\s*(?:\+|00)\d+\s*)\(0\)/, '$1')
    .replace(/[\s()./'’-]/g, '')
    .replace(/^00/, '+')
    .replace(/^0/, `+${countryCode}`);
  return /^\+[1-9]\d{7,14}$/.test(number) ? number : '';
}

/** At most three billed parts, in the basic alphabet wherever the text allows it. */
export function smsText(...lines: string[]): string {
  const text = inBasicAlphabet(lines.filter(Boolean).join('\n'));
  const characters = Array.from(text);
  const fits = (part: string): boolean =>
    isBasic(part) ? basicLength(part) <= MAX_BASIC : part.length <= MAX_UNICODE;
  if (fits(text)) return text;
  for (let kept = MAX_BASIC; ; kept--) {
    const part = `${characters.slice(0, kept).join('')}...`;
    if (fits(part)) return part;
  }
}

/** A 400 refuses this very SMS. Anything else may pass, or be put right in the settings. */
export function afterRefusal(attempts: number, httpStatus: number | undefined): Setback {
  return afterFailure(attempts, httpStatus === 400);
}
