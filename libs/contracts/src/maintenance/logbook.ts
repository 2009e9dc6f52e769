import * as z from 'zod';
import { Day, Id, Instant, byIdAndVersion, defineOperations, defineTexts, listFields } from '..';
import { Time, defineProblems, pageOf, prose, recordFields } from '..';
import { correctable, withReason, withVoided } from './corrections';
import { ofVehicle } from './of-vehicle';

export const LOG_KIND_NAMES = defineTexts({
  fitted: { de: 'Eingebaut', en: 'Fitted', fr: 'Montage' },
  removed: { de: 'Ausgebaut', en: 'Removed', fr: 'Démontage' },
  stored: { de: 'Eingelagert', en: 'Stored', fr: 'Mise en stock' },
  maintained: { de: 'Arbeit abgeschlossen', en: 'Work done', fr: 'Travail terminé' },
  reopened: { de: 'Arbeit wieder geöffnet', en: 'Work reopened', fr: 'Travail rouvert' },
  corrected: { de: 'Arbeit berichtigt', en: 'Work corrected', fr: 'Travail rectifié' },
  event: { de: 'Ereignis', en: 'Event', fr: 'Événement' },
  'lent-out': { de: 'Ausgeliehen', en: 'Lent out', fr: 'Prêt' },
  borrowed: { de: 'Geliehen', en: 'Borrowed', fr: 'Emprunt' },
  'loan-changed': { de: 'Ausleihe geändert', en: 'Loan changed', fr: 'Prêt modifié' },
  'loan-cancelled': { de: 'Ausleihe aufgehoben', en: 'Loan cancelled', fr: 'Prêt annulé' },
  'meter-replaced': { de: 'Zähler ersetzt', en: 'Meter replaced', fr: 'Compteur remplacé' },
  'taken-out': { de: 'Ausserbetriebnahme', en: 'Taken out of service', fr: 'Mise hors service' },
  released: { de: 'Betriebsfreigabe', en: 'Release to service', fr: 'Remise en service' },
  returned: { de: 'Wiederinbetriebnahme', en: 'Return to operation', fr: 'Remise en exploitation' },
});
export type LogKind = keyof typeof LOG_KIND_NAMES;
export const LOG_KINDS = Object.keys(LOG_KIND_NAMES) as LogKind[];

/** The transactions that a move of components writes. */
export const MOVE_KINDS: readonly LogKind[] = ['fitted', 'removed', 'stored'];

/** These are corrected and voided as transactions. The others follow the record that wrote them. */
export const CORRECTABLE_LOG_KINDS: readonly LogKind[] = [...MOVE_KINDS, 'event'];

export const logbookProblems = defineProblems('transaction', {
  followsItsRecord: {
    status: 409,
    de: 'Diese Transaktion folgt ihrer Arbeit, Freigabe, Ausleihe oder Ablesung. Berichtigen Sie jene.',
    en: 'This transaction follows its work, release, loan or reading. Correct that instead.',
    fr: 'Cette transaction suit son travail, sa libération, son prêt ou son relevé. Rectifiez celui-ci.',
  },
});

const EarlierRemark = z.object({ remark: z.string(), replacedAt: Instant, replacedBy: z.string() });
export type EarlierRemark = z.infer<typeof EarlierRemark>;

/** A Transaktion. Its names are as they were on the day. */
export const LogEntry = z
  .object({
    ...recordFields,
    vehicleId: Id.nullable(),
    vehicleName: z.string().nullish().describe('As it is today; only in lists.'),
    componentId: Id.nullable(),
    kind: z.enum(LOG_KINDS),
    day: Day,
    subject: z.string(),
    place: z.string(),
    remark: z.string(),
    earlierRemarks: z.array(EarlierRemark),
    actorName: z.string(),
    ...correctable,
  })
  .meta({ id: 'Transaction' });
export type LogEntry = z.infer<typeof LogEntry>;

const query = { ...listFields('-day'), ...withVoided, kind: z.enum(LOG_KINDS).optional() };
const amendment = { ...byIdAndVersion, remark: prose(1000) };

const voiding = { id: Id, ...withReason };
const redating = { ...voiding, day: Day, time: Time.optional().describe('For a move.') };

export const logbook = defineOperations('maintenance', 'logbook', {
  listOfVehicle: {
    summary: 'List a vehicle’s transactions',
    route: 'GET /clubs/{club}/vehicles/{vehicleId}/transactions',
    permission: 'vehicles.transactions:view',
    input: { ...ofVehicle, ...query },
    output: pageOf(LogEntry),
  },
  amendOfVehicle: {
    summary: 'Amend the remark of a vehicle’s transaction',
    route: 'PATCH /clubs/{club}/vehicles/{vehicleId}/transactions/{id}',
    permission: 'vehicles.transactions:edit',
    input: { ...ofVehicle, ...amendment },
    output: LogEntry,
  },
  correctOfVehicle: {
    summary: 'Correct the day of a move, an applied configuration or an event',
    route: 'POST /clubs/{club}/vehicles/{vehicleId}/transactions/{id}/correct',
    permission: 'vehicles.transactions:edit',
    input: { ...ofVehicle, ...redating },
    output: LogEntry,
  },
  voidOfVehicle: {
    summary: 'Void a move, an applied configuration or an event, with all that it did',
    route: 'POST /clubs/{club}/vehicles/{vehicleId}/transactions/{id}/void',
    permission: 'vehicles.transactions:edit',
    input: { ...ofVehicle, ...voiding },
    output: LogEntry,
  },
  correctOfComponent: {
    summary: 'Correct the day of a component’s move',
    route: 'POST /clubs/{club}/components/{componentId}/transactions/{id}/correct',
    permission: 'components.transactions:edit',
    input: { componentId: Id, ...redating },
    output: LogEntry,
  },
  voidOfComponent: {
    summary: 'Void a component’s move, with all that it did',
    route: 'POST /clubs/{club}/components/{componentId}/transactions/{id}/void',
    permission: 'components.transactions:edit',
    input: { componentId: Id, ...voiding },
    output: LogEntry,
  },
  listOfComponent: {
    summary: 'List a component’s transactions',
    route: 'GET /clubs/{club}/components/{componentId}/transactions',
    permission: 'components.transactions:view',
    input: { componentId: Id, ...query },
    output: pageOf(LogEntry),
  },
  amendOfComponent: {
    summary: 'Amend the remark of a component’s transaction',
    route: 'PATCH /clubs/{club}/components/{componentId}/transactions/{id}',
    permission: 'components.transactions:edit',
    input: { componentId: Id, ...amendment },
    output: LogEntry,
  },
});
