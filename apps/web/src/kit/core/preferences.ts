import { preferredLanguage, type Language } from '@remise/contracts/core/texts';

type Preference = 'language' | 'theme' | 'club';

/** A browser may refuse storage; the defaults hold then. */
export function remembered(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`remise.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    localStorage.setItem(`remise.${name}`, value);
  } catch {
    // See `remembered`.
  }
}

/** Fixed for a page load, so that texts are plain strings. */
export const LANGUAGE: Language = preferredLanguage(
  remembered('language') ?? navigator.languages.join(),
);

/** Each in itself, so that someone who reads no other finds theirs. */
export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  de: 'Deutsch',
  en: 'English',
  fr: 'Français',
};

export function applyPreferences(): void {
  document.documentElement.lang = LANGUAGE;
  document.documentElement.style.colorScheme = remembered('theme') ?? '';
}
