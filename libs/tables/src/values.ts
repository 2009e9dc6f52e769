import { defineTexts, fillEach, inEachLanguage, type Text } from '@remise/contracts';
import { scaleOf, type SheetField } from '@remise/contracts/data/sheets';
import { readDay, readNumber, type Spellings } from './spellings';
import type { Cell } from './table';

export const VALUE_FAULTS = defineTexts({
  number: { de: 'Das ist keine Zahl.', en: 'This is not a number.', fr: 'Ce n’est pas un nombre.' },
  day: {
    de: 'Das ist kein gültiges Datum. Schreiben Sie es wie 31.01.2027, mit vierstelligem Jahr.',
    en: 'This is not a valid date. Write it like 31.01.2027, with four digits for the year.',
    fr: 'Cette date n’est pas valable. Écrivez-la comme 31.01.2027, avec l’année à quatre chiffres.',
  },
  year: {
    de: 'Das ist keine Jahreszahl. Schreiben Sie sie vierstellig, wie 1927.',
    en: 'This is not a year. Write it with four digits, like 1927.',
    fr: 'Ce n’est pas une année. Écrivez-la à quatre chiffres, comme 1927.',
  },
  serial: {
    de: 'Die Tabellenkalkulation hat dieses Datum als Zahl gespeichert. Formatieren Sie die Spalte als Datum.',
    en: 'The spreadsheet has saved this date as a number. Format the column as a date.',
    fr: 'Le tableur a enregistré cette date comme nombre. Formatez la colonne en date.',
  },
  garbled: {
    de: 'Ein Zeichen ist unlesbar. Prüfen Sie den Zeichensatz, oder tippen Sie die Zelle neu.',
    en: 'A character is unreadable. Check the encoding, or type the cell again.',
    fr: 'Un caractère est illisible. Vérifiez l’encodage ou saisissez à nouveau la cellule.',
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
  uncalculated: {
    de: 'Diese Formel wurde nie berechnet. Öffnen Sie die Datei in Ihrer Tabellenkalkulation, und speichern Sie sie neu.',
    en: 'This formula was never calculated. Open the file in your spreadsheet program, and save it again.',
    fr: 'Cette formule n’a jamais été calculée. Ouvrez le fichier dans votre tableur et enregistrez-le à nouveau.',
  },
});

const YES = new Set(['ja', 'j', 'yes', 'y', 'oui', 'x', '1', 'true', 'wahr', 'vrai']);
const NO = new Set(['nein', 'n', 'no', 'non', '0', 'false', 'falsch', 'faux']);
/** As they stand in a CSV, in English, German and French. */
const FORMULA_ERROR =
  /^#(N\/A|NV|(NAME|NOM) ?\?|(REF|BEZUG|VALUE|WERT|VALEUR|DIV\/0|NUM|ZAHL|NOMBRE|NULL?|SPILL|ÜBERLAUF|PROPAGATION|CALC|KALK) ?!)$/;
/** A spreadsheet counts days from 1900 or 1904, and the file does not say from which. */
const SERIAL_DAY = /^\d{5}([.,]\d+)?$/;
/** Digits that a program took for a number: 8'400 or 8400.0. */
const AS_NUMBER = /^(?:(\d+)[.,]0{1,2}|(\d{1,3}(?:['’.,\u00a0\u202f]\d{3})+))$/;

export function plainDigits(text: string): string {
  const [, whole, grouped] = AS_NUMBER.exec(text) ?? [];
  return whole ?? grouped?.replace(/\D/g, '') ?? text;
}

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

/** “Dampflok” for “Dampflokomotive”, unless another choice begins so too. */
function shortFor(start: string, known: ReadonlyMap<string, string>): string | undefined {
  if (start.length < 6) return undefined;
  const [id, ...others] = new Set(
    [...known].flatMap(([name, id]) => (name.startsWith(start) ? id : [])),
  );
  return others.length === 0 ? id : undefined;
}

function readChoice(field: SheetField, text: string): Reading {
  const { names = {}, synonyms } = field;
  const known =
    choices.get(field) ??
    new Map(
      Object.entries(names).flatMap(([id, name]) =>
        [id, ...Object.values(name), ...(synonyms?.[id]?.split('|') ?? [])].map(
          (spelling): [string, string] => [folded(spelling), id],
        ),
      ),
    );
  choices.set(field, known);
  const value = known.get(folded(text)) ?? shortFor(folded(text), known);
  if (value) return { value };
  const listed = inEachLanguage((language) =>
    Object.values(names)
      .map((name) => name[language])
      .join(', '),
  );
  return { fault: fillEach(VALUE_FAULTS.choice, { names: listed }) };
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
  if (FORMULA_ERROR.test(text)) return { fault: VALUE_FAULTS.error };
  if (text.includes('\uFFFD')) return { fault: VALUE_FAULTS.garbled };
  switch (field.type) {
    case 'text':
      if (/^\d[.,]\d+E\+\d\d$/.test(text)) return { fault: VALUE_FAULTS.shortened };
      return { value: field.isDigits ? plainDigits(text) : text };
    case 'number': {
      const [digits, own = unit] = splitUnit(field, text);
      const decimal = typeof cell === 'number' ? '.' : spellings.decimal;
      return either(readNumber(digits, scaleOf(field, own), decimal), VALUE_FAULTS.number);
    }
    case 'year': {
      // Whichever way a date is written, its year is the same.
      const day = readDay(text) ?? readDay(text, 'month-first');
      const year = /^\d{4}(?=(\.0+)?$)/.exec(plainDigits(text))?.[0] ?? day?.slice(0, 4);
      return either(
        year && Number(year),
        SERIAL_DAY.test(text) ? VALUE_FAULTS.serial : VALUE_FAULTS.year,
      );
    }
    case 'day':
      return either(
        readDay(text, spellings.dateOrder),
        SERIAL_DAY.test(text) ? VALUE_FAULTS.serial : VALUE_FAULTS.day,
      );
    case 'flag': {
      const word = text.toLowerCase();
      return YES.has(word) || NO.has(word)
        ? { value: YES.has(word) }
        : { fault: VALUE_FAULTS.flag };
    }
    case 'choice':
      return readChoice(field, text);
    case 'list':
      return {
        value: text
          .split(text.includes('|') ? '|' : /[,;\n]/)
          .map((part) => part.trim())
          .filter(Boolean),
      };
    case 'numbers':
      return /^\d{1,15}([,; ]+\d{1,15})*$/.test(text)
        ? { value: text.split(/\D+/).map(Number) }
        : { fault: VALUE_FAULTS.number };
  }
}
