export const LANGUAGES = ['de', 'en', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language. `{name}` marks a place that `fill` fills. */
export type Text = Readonly<Record<Language, string>>;

export interface Texts {
  readonly [key: string]: Text | Texts;
}

export type Translated<T> = {
  readonly [K in keyof T]: T[K] extends Text ? string : Translated<T[K]>;
};

/** Values for a text's places. A value may itself be a text, such as the name of a status. */
export type TextValues = Readonly<Record<string, string | number | Text | null | undefined>>;

/** Declares texts, so that a missing language or a misspelt key does not compile. */
export function defineTexts<T extends Texts>(texts: T): T {
  return texts;
}

const isText = (entry: Text | Texts): entry is Text => typeof entry[LANGUAGES[0]] === 'string';

export function translate<T extends Texts>(texts: T, language: Language): Translated<T> {
  const entries = Object.entries(texts).map(([key, entry]): [string, unknown] => [
    key,
    isText(entry) ? entry[language] : translate(entry, language),
  ]);
  return Object.fromEntries(entries) as Translated<T>;
}

export function fill(text: string, values: TextValues, language: Language = 'de'): string {
  return text.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? '';
    return typeof value === 'object' ? value[language] : String(value);
  });
}

export function inEachLanguage(say: (language: Language) => string): Text {
  return Object.fromEntries(LANGUAGES.map((language) => [language, say(language)])) as Text;
}

/** For a text that is stored, and read later in a language that is not known yet. */
export function fillEach(text: Text, values: TextValues): Text {
  return inEachLanguage((language) => fill(text[language], values, language));
}

/** The first supported language in a list such as `Accept-Language`; English if there is none. */
export function preferredLanguage(accepted: string | undefined): Language {
  const tags = (accepted ?? '').split(',').map((tag) => tag.trim().slice(0, 2).toLowerCase());
  return tags.find((tag): tag is Language => LANGUAGES.includes(tag as Language)) ?? 'en';
}
