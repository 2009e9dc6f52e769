import { defineTexts, fill, LANGUAGES, type Text } from '@remise/contracts';
import { scaleOf, type SheetField } from '@remise/contracts/archive/sheets';
import { readDay, readNumber, type Spellings } from './spellings';
import type { Cell } from './table';

const FAULTS = defineTexts({
  number: { de: 'Das ist keine Zahl.', en: 'This is not a number.', fr: 'Ce n’est pas un nombre.' },
  day: {
    de: 'Das ist kein gültiges Datum. Schreiben Sie es wie 31.01.2027, mit vierstelligem Jahr.',
    en: 'This is not a valid date. Write it like 31.01.2027, with four digits for the year.',
    fr: 'Cette date n’est pas valable. Écrivez-la comme 31.01.2027, avec l’année à quatre chiffres.',
  },
  flag: {
    de: 'Erlaubt sind Ja und Nein.',
    en: 'Must be yes or no.',
    fr: 'Valeurs permises : oui, non.',
  },
  choice: {
    de: 'Erlaubt sind: {names}.',
    en: 'Must be one of: {names}.',
    fr: 'Valeurs permises : {names}.',
  },
  shortened: {
    de: 'Die Tabellenkalkulation hat diese Nummer gekürzt. Formatieren Sie die Spalte als Text.',
    en: 'The spreadsheet has shortened this number. Format the column as text.',
    fr: 'Le tableur a raccourci ce numéro. Formatez la colonne en texte.',
  },
  error: {
    de: 'Die Zelle enthält einen Formelfehler.',
    en: 'The cell holds a formula’s error.',
    fr: 'La cellule contient une erreur de formule.',
  },
});

const YES = new Set(['ja', 'j', 'yes', 'y', 'oui', 'x', '1', 'true', 'wahr', 'vrai']);
const NO = new Set(['nein', 'n', 'no', 'non', '0', 'false', 'falsch', 'faux']);
const FORMULA_ERROR = /^#(N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV\/0!|NAME\?)$/;
/** How people write “nothing” in a column that holds no text. */
const NOTHING = /^([-–—?]|n\/a|null)$/i;

/** Without case, accents, spaces and punctuation. */
export const folded = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/([aou])e/g, '$1');

const choices = new WeakMap<object, Map<string, string>>();

function readChoice(names: Readonly<Record<string, Text>>, text: string): Reading {
  const known =
    choices.get(names) ??
    new Map(
      Object.entries(names).flatMap(([id, name]) =>
        [id, ...Object.values(name)].map((spelling): [string, string] => [folded(spelling), id]),
      ),
    );
  choices.set(names, known);
  const value = known.get(folded(text));
  if (value) return { value };
  const messages = LANGUAGES.map((language) => [
    language,
    fill(FAULTS.choice[language], {
      names: Object.values(names)
        .map((name) => name[language])
        .join(', '),
    }),
  ]);
  return { fault: Object.fromEntries(messages) as Text };
}

/** A unit in the cell itself, as in `32.5 t` or `CHF 12.–`, goes before the column's. */
export function splitUnit(field: SheetField, text: string): [digits: string, unit?: string] {
  const [, before = '', digits = text, after = ''] =
    /^(\p{L}+\.?)?\s*([^\p{L}]+?)\s*([\p{L}/]+)?$/u.exec(text.slice(0, 60)) ?? [];
  const written = (before + after).toLowerCase().replace(/^s?fr\.?$/, 'chf');
  if (!written) return [text];
  const unit = Object.keys(field.units ?? {}).find((name) => name.toLowerCase() === written);
  return unit ? [digits, unit] : [text];
}

/** An `undefined` value means that the cell says nothing. */
export type Reading = { value: unknown } | { fault: Text };

const either = (value: unknown, fault: Text): Reading =>
  value === undefined ? { fault } : { value };

/** A cell as the value that the API takes for the field. */
export function readValue(
  field: SheetField,
  cell: Cell,
  spellings: Spellings,
  unit?: string,
): Reading {
  const text = String(cell);
  if (text === '' || (field.type !== 'text' && field.type !== 'list' && NOTHING.test(text)))
    return { value: undefined };
  if (FORMULA_ERROR.test(text)) return { fault: FAULTS.error };
  switch (field.type) {
    case 'text':
      return /^\d[.,]\d+E\+\d\d$/.test(text) ? { fault: FAULTS.shortened } : { value: text };
    case 'number': {
      const [digits, own = unit] = splitUnit(field, text);
      const decimal = typeof cell === 'number' ? '.' : spellings.decimal;
      return either(readNumber(digits, scaleOf(field, own), decimal), FAULTS.number);
    }
    case 'year': {
      const year =
        /^\d{4}(?=(\.0+)?$)/.exec(text)?.[0] ?? readDay(text, spellings.dateOrder)?.slice(0, 4);
      return either(year && Number(year), FAULTS.number);
    }
    case 'day':
      return either(readDay(text, spellings.dateOrder), FAULTS.day);
    case 'flag': {
      const word = text.toLowerCase();
      return YES.has(word) || NO.has(word) ? { value: YES.has(word) } : { fault: FAULTS.flag };
    }
    case 'choice':
      return readChoice(field.names ?? {}, text);
    case 'list':
      return {
        value: text
          .split(/[,;\n]/)
          .map((part) => part.trim())
          .filter(Boolean),
      };
    case 'numbers':
      return /^\d+([,; ]+\d+)*$/.test(text)
        ? { value: text.split(/\D+/).map(Number) }
        : { fault: FAULTS.number };
  }
}
