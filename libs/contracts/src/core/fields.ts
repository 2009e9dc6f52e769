import * as z from 'zod';
import { because } from './validation';

// Control characters other than tab and line breaks, and halves of surrogate pairs. PostgreSQL
// stores neither U+0000 nor a lone surrogate.
const UNSTORABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}]/gu;

const clean = (value: string): string => value.replace(UNSTORABLE, '').normalize('NFC').trim();
const cleanLine = (value: string): string => clean(value).replace(/[\t\n\r]+/g, ' ');

/** One line that may be empty. Optional text is `''`, never null. */
export const line = (max = 200): z.ZodString => z.string().overwrite(cleanLine).max(max);

/** Two names that look the same must be the same, so spaces that nobody sees are evened out. */
const cleanName = (value: string): string =>
  clean(value.replace(/[\u00ad\u200b\u2060\ufeff]/g, '')).replace(/\s+/g, ' ');

/** One line that must not be empty, such as a name or a title. */
export const requiredLine = (max = 200): z.ZodString =>
  z.string().overwrite(cleanName).max(max).min(1);

/** Any number of lines. */
export const prose = (max = 4000): z.ZodString => z.string().overwrite(clean).max(max);

export const Id = z.uuid().toLowerCase();

/**
 * The id of another record. `source` is the club route that lists such records: it goes into
 * OpenAPI, and lets the shared suite try another club's ids in this field.
 */
export const reference = (source: `/${string}`): typeof Id => Id.meta({ 'x-reference': source });

export const Version = z.int().min(1).max(2_147_483_647).describe('The version that was read.');

/** A calendar day, `YYYY-MM-DD`. It stays a string everywhere. */
export const Day = z.iso.date().refine(
  (day) => day >= '1000',
  because({
    de: 'Bitte das Jahr vierstellig angeben.',
    en: 'Give the year with four digits.',
    fr: 'Indiquez l’année avec quatre chiffres.',
  }),
);

/** A wall-clock time in the club's time zone, `HH:mm`. */
export const Time = z.iso.time({ precision: -1 });

export const Instant = z.iso.datetime({ offset: true });

/** A domain may have letters such as ä. It is checked in the form in which it is looked up. */
function isAddress(address: string): boolean {
  const [, local, domain] = /^([^@]+)@([\p{L}\p{M}\p{N}.-]+)$/u.exec(address) ?? [];
  const url = `http://${domain}`;
  if (!local || !URL.canParse(url)) return false;
  return z.email().safeParse(`${local}@${new URL(url).hostname}`).success;
}

export const Email = z
  .string()
  .trim()
  .normalize()
  .toLowerCase()
  .min(1)
  .max(254)
  .refine(
    isAddress,
    because({
      de: 'Das ist keine E-Mail-Adresse.',
      en: 'This is not an e-mail address.',
      fr: 'Ce n’est pas une adresse e-mail.',
    }),
  )
  .meta({ format: 'idn-email', examples: ['anna@verein.example'] });

/** A whole number from 0. Weights (kg), lengths (mm) and money (Rappen) are such numbers. */
export const amount = (max: number): z.ZodInt => z.int().min(0).max(max);
