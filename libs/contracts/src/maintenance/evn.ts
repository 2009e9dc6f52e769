import * as z from 'zod';
import { because } from '..';

/** The Luhn digit over the first 11 digits, with the weights 2, 1, 2, … */
export function evnCheckDigit(digits: string): number {
  const products = [...digits.slice(0, 11)].map(
    (digit, index) => Number(digit) * (index % 2 ? 1 : 2),
  );
  const sum = products.reduce((total, product) => total + (product > 9 ? product - 9 : product), 0);
  return (10 - (sum % 10)) % 10;
}

/** 90 85 0008 541-4 */
export function formatEvn(evn: string): string {
  return evn.replace(/^(\d{2})(\d{2})(\d{4})(\d{3})(\d)$/, '$1 $2 $3 $4-$5');
}

const hasTwelveDigits = (evn: string): boolean => /^\d{12}$/.test(evn);

export const Evn = z
  .string()
  .max(60)
  .overwrite((typed) => typed.replace(/[\s\p{Pd}−]/gu, ''))
  .refine(
    (evn) => evn === '' || hasTwelveDigits(evn),
    because({
      de: 'Eine EVN hat 12 Ziffern.',
      en: 'An EVN has 12 digits.',
      fr: 'Un NEV compte 12 chiffres.',
    }),
  )
  .refine(
    (evn) => !hasTwelveDigits(evn) || evnCheckDigit(evn) === Number(evn[11]),
    because({
      de: 'Die Prüfziffer stimmt nicht. Bitte die Nummer vergleichen.',
      en: 'The check digit is wrong. Please compare the number.',
      fr: 'Le chiffre de contrôle est faux. Veuillez comparer le numéro.',
    }),
  )
  .meta({
    description: 'European vehicle number, with any spaces and dashes; stored as 12 digits.',
    examples: ['90 85 0008 541-4'],
  });
