import type { z } from 'zod';
import type { NumberLimit } from './number-limits';
import { Problem } from './problem';
import { requestProblems } from './problems';
import { defineTexts, fillEach, type Text } from './texts';

const MESSAGES = defineTexts({
  required: { de: 'Bitte ausfüllen.', en: 'This is required.', fr: 'Ce champ est obligatoire.' },
  type: {
    de: 'Erwartet wird ein Wert vom Typ {type}.',
    en: 'Expected a value of type {type}.',
    fr: 'Une valeur de type {type} est attendue.',
  },
  number: { de: 'Bitte eine Zahl eingeben.', en: 'Enter a number.', fr: 'Saisissez un nombre.' },
  whole: {
    de: 'Bitte eine ganze Zahl eingeben.',
    en: 'Enter a whole number.',
    fr: 'Saisissez un nombre entier.',
  },
  short: {
    de: 'Mindestens {limit} Zeichen.',
    en: 'At least {limit} characters.',
    fr: 'Au moins {limit} caractères.',
  },
  long: {
    de: 'Höchstens {limit} Zeichen.',
    en: 'At most {limit} characters.',
    fr: 'Au plus {limit} caractères.',
  },
  few: {
    de: 'Mindestens {limit} wählen.',
    en: 'Choose at least {limit}.',
    fr: 'Choisissez-en au moins {limit}.',
  },
  many: {
    de: 'Höchstens {limit} Einträge.',
    en: 'At most {limit} entries.',
    fr: 'Au plus {limit} entrées.',
  },
  negative: {
    de: 'Darf nicht negativ sein.',
    en: 'Must not be negative.',
    fr: 'Ne doit pas être négatif.',
  },
  positive: {
    de: 'Muss grösser als 0 sein.',
    en: 'Must be greater than 0.',
    fr: 'Doit être supérieur à 0.',
  },
  small: { de: 'Mindestens {limit}.', en: 'At least {limit}.', fr: 'Au moins {limit}.' },
  big: { de: 'Höchstens {limit}.', en: 'At most {limit}.', fr: 'Au plus {limit}.' },
  choice: {
    de: 'Erlaubt sind: {choices}.',
    en: 'Must be one of: {choices}.',
    fr: 'Valeurs permises : {choices}.',
  },
  unknown: {
    de: 'Dieses Feld gibt es hier nicht.',
    en: 'There is no such field here.',
    fr: 'Ce champ n’existe pas ici.',
  },
  invalid: {
    de: 'Dieser Wert ist ungültig.',
    en: 'This value is not valid.',
    fr: 'Cette valeur n’est pas valable.',
  },
});

const FORMATS: Readonly<Record<string, Text>> = {
  email: {
    de: 'Das ist keine E-Mail-Adresse.',
    en: 'This is not an e-mail address.',
    fr: 'Ce n’est pas une adresse e-mail.',
  },
  uuid: {
    de: 'Das ist keine gültige Kennung.',
    en: 'This is not a valid id.',
    fr: 'Cet identifiant n’est pas valable.',
  },
  date: {
    de: 'Das ist kein gültiges Datum.',
    en: 'This is not a valid date.',
    fr: 'Cette date n’est pas valable.',
  },
  time: {
    de: 'Bitte eine Uhrzeit wie 09:30 eingeben.',
    en: 'Enter a time such as 09:30.',
    fr: 'Saisissez une heure comme 09:30.',
  },
  datetime: {
    de: 'Das ist kein gültiger Zeitpunkt.',
    en: 'This is not a valid instant.',
    fr: 'Cet instant n’est pas valable.',
  },
};

/** The message of a `refine`: `.refine(isEvn, because({ de: '…', en: '…' }))`. */
export function because(text: Text): { params: { text: Text } } {
  return { params: { text } };
}

function tooSmall({ origin, minimum, inclusive }: z.core.$ZodIssueTooSmall): Text {
  const limit = Number(minimum);
  if (origin === 'string')
    return limit === 1 ? MESSAGES.required : fillEach(MESSAGES.short, { limit });
  if (origin === 'array') return fillEach(MESSAGES.few, { limit });
  if (limit === 0) return inclusive ? MESSAGES.negative : MESSAGES.positive;
  return fillEach(MESSAGES.small, { limit });
}

function messageOf(issue: z.core.$ZodIssue): Text {
  const isAbsent = issue.input === undefined || issue.input === null || issue.input === '';
  switch (issue.code) {
    case 'invalid_type':
      if (isAbsent) return MESSAGES.required;
      if (issue.expected === 'number') return MESSAGES.number;
      return issue.expected === 'int'
        ? MESSAGES.whole
        : fillEach(MESSAGES.type, { type: issue.expected });
    case 'too_small':
      return tooSmall(issue);
    case 'too_big': {
      const text = { string: MESSAGES.long, array: MESSAGES.many }[issue.origin as string];
      return fillEach(text ?? MESSAGES.big, { limit: Number(issue.maximum) });
    }
    case 'invalid_value':
      if (isAbsent) return MESSAGES.required;
      return fillEach(MESSAGES.choice, { choices: issue.values.map(String).join(', ') });
    case 'invalid_format':
      return isAbsent ? MESSAGES.required : (FORMATS[issue.format] ?? MESSAGES.invalid);
    case 'custom':
      return (issue.params?.['text'] as Text | undefined) ?? MESSAGES.invalid;
    default:
      return MESSAGES.invalid;
  }
}

function limitOf(issue: z.core.$ZodIssue): NumberLimit | undefined {
  if (typeof issue.input !== 'number') return undefined;
  if (issue.code === 'too_big') return { kind: 'most', value: Number(issue.maximum) };
  if (issue.code === 'too_small' && issue.minimum !== 0)
    return { kind: 'least', value: Number(issue.minimum) };
  const isFraction = issue.code === 'invalid_type' && issue.expected === 'int';
  return isFraction ? { kind: 'step', value: 1 } : undefined;
}

const MAX_REPORTED_FIELDS = 100;

/** Parses input, or throws a problem with a message for each field that is wrong. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  const fields = result.error.issues.flatMap((issue): [string, Text][] =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => [[...issue.path, key].join('.'), MESSAGES.unknown])
      : [[issue.path.join('.'), messageOf(issue)]],
  );
  // Reversed, so that a field with several faults shows its first.
  const firstFaults = Object.fromEntries(fields.slice(0, MAX_REPORTED_FIELDS).reverse());
  const missed = result.error.issues.slice(0, MAX_REPORTED_FIELDS).flatMap((issue) => {
    const limit = limitOf(issue);
    return limit ? [[issue.path.join('.'), limit] as const] : [];
  });
  const limits = missed.length > 0 ? Object.fromEntries(missed.reverse()) : undefined;
  throw new Problem({ ...requestProblems.invalid().data, fields: firstFaults, limits });
}
