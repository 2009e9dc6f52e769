import { domainToASCII, domainToUnicode } from 'node:url';

/** `anna@bäckerei.example` and `anna@xn--bckerei-5wa.example` are one address. Browsers send either. */
export function spellingsOf(email: string): [ascii: string, ...others: string[]] {
  const at = email.lastIndexOf('@') + 1;
  const spelt = (convert: (domain: string) => string): string =>
    email.slice(0, at) + (convert(email.slice(at)) || email.slice(at));
  return [spelt(domainToASCII), spelt(domainToUnicode), email];
}
