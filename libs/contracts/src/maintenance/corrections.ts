import * as z from 'zod';
import { Instant, Version, defineProblems, defineTexts, fill, formatInstant } from '..';
import { requiredLine, type Language } from '..';

export const ENTRY_FIELD_NAMES = defineTexts({
  day: { de: 'Datum', en: 'Date', fr: 'Date' },
  value: { de: 'Zählerstand', en: 'Reading', fr: 'Relevé' },
  meter: { de: 'Zähler', en: 'Meter', fr: 'Compteur' },
  isNewMeter: { de: 'Neuer Zähler', en: 'New meter', fr: 'Nouveau compteur' },
  vehicle: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
  quantity: { de: 'Menge', en: 'Quantity', fr: 'Quantité' },
  hours: { de: 'Stunden', en: 'Hours', fr: 'Heures' },
  remark: { de: 'Bemerkung', en: 'Remark', fr: 'Remarque' },
  text: { de: 'Text', en: 'Text', fr: 'Texte' },
  title: { de: 'Titel', en: 'Title', fr: 'Titre' },
  kind: { de: 'Art', en: 'Kind', fr: 'Type' },
  partner: { de: 'Partner', en: 'Partner', fr: 'Partenaire' },
  period: { de: 'Zeitraum', en: 'Period', fr: 'Période' },
  restrictions: { de: 'Einschränkungen', en: 'Restrictions', fr: 'Restrictions' },
});
export type EntryField = keyof typeof ENTRY_FIELD_NAMES;

export const CORRECTION_NAMES = defineTexts({
  corrected: { de: 'Berichtigt', en: 'Corrected', fr: 'Rectifié' },
  voided: { de: 'Storniert', en: 'Voided', fr: 'Annulé' },
  restored: { de: 'Wieder gültig', en: 'Valid again', fr: 'De nouveau valable' },
});

export const EntryCorrection = z
  .object({
    kind: z.enum(['corrected', 'voided', 'restored']),
    at: Instant,
    byName: z.string(),
    reason: z.string(),
    changes: z.array(
      z.object({
        field: z.enum(Object.keys(ENTRY_FIELD_NAMES) as EntryField[]),
        before: z.string(),
        after: z.string(),
      }),
    ),
  })
  .meta({ id: 'EntryCorrection' });
export type EntryCorrection = z.infer<typeof EntryCorrection>;

/** The fields of an entry in the workshop's records, which is corrected or voided but never erased. */
export const correctable = {
  voided: z.boolean().describe('It was entered by mistake, and counts for nothing.'),
  corrections: z.array(EntryCorrection),
};
export type Correctable = z.infer<z.ZodObject<typeof correctable>>;

export const Reason = requiredLine(500).describe('Why. It stays visible on the entry.');
export const withReason = { version: Version, reason: Reason };
export const optionalReason = { reason: Reason.optional() };

type Lifecycle = Record<'deactivate' | 'restore', { input: object }>;
type WithReason<Spec extends { input: object }> = Omit<Spec, 'input'> & {
  input: Spec['input'] & typeof optionalReason;
};

/** For an entry that is voided by setting it inactive. */
export function deactivatedWithReason<L extends Lifecycle>({
  deactivate,
  restore,
}: L): { deactivate: WithReason<L['deactivate']>; restore: L['restore'] } {
  const input = { ...deactivate.input, ...optionalReason };
  return { deactivate: { ...deactivate, input } as WithReason<L['deactivate']>, restore };
}

export const withVoided = {
  withVoided: z.boolean().optional().describe('Also list the entries that were voided.'),
};

export const correctionProblems = defineProblems('entry', {
  voided: {
    status: 409,
    de: 'Dieser Eintrag ist storniert. Erfassen Sie ihn neu, wenn er doch gilt.',
    en: 'This entry has been voided. Enter it again if it holds after all.',
    fr: 'Cette saisie est annulée. Saisissez-la de nouveau si elle reste valable.',
  },
});

const TEXTS = defineTexts({
  was: {
    de: '{field} war «{before}»',
    en: '{field} was “{before}”',
    fr: '{field} était « {before} »',
  },
});

/** Berichtigt 24.12.2026 10:15, Eva Muster: Zählerstand war «1'800». Vertippt */
export function formatCorrection(
  { kind, at, byName, reason, changes }: EntryCorrection,
  language: Language,
  timeZone: string,
): string {
  const earlier = changes.map(({ field, before }) =>
    fill(TEXTS.was[language], { field: ENTRY_FIELD_NAMES[field][language], before }),
  );
  const what = [earlier.join(', '), reason].filter(Boolean).join('. ');
  const who = `${CORRECTION_NAMES[kind][language]} ${formatInstant(at, timeZone)}, ${byName}`;
  return what ? `${who}: ${what}` : who;
}
