import * as z from 'zod';
import type { Permission } from '@remise/authz';
import { Day, Id, Instant, LANGUAGES, Option, byId, defineOperations, defineProblems } from '..';
import { defineTexts, line, listFields, pageOf, prose, recordFields, reference } from '..';
import { PATH_STATES } from './run-names';
import { Addressee, Told } from './telling';

export const MAX_CHANGED_RUNS = 1000;
export const UNDO_DAYS = 90;

export const CHANGE_SCOPES = ['day', 'following', 'all'] as const;
export type ChangeScope = (typeof CHANGE_SCOPES)[number];

export const CHANGE_SCOPE_NAMES = defineTexts({
  day: {
    de: 'Nur die gewählten Tage',
    en: 'Only the chosen days',
    fr: 'Seulement les jours choisis',
  },
  following: {
    de: 'Diese und die folgenden Tage des Musters',
    en: 'These and the pattern’s following days',
    fr: 'Ces jours et les suivants de la journée type',
  },
  all: {
    de: 'Alle Tage des Musters',
    en: 'All days of the pattern',
    fr: 'Tous les jours de la journée type',
  },
});

export const CHANGE_COMMANDS = ['confirm', 'cancel', 'remove', 'spread', 'reset'] as const;
export type ChangeCommand = (typeof CHANGE_COMMANDS)[number];

/** What a change can be. A request names exactly one. */
export const CHANGE_NAMES = defineTexts({
  shift: { de: 'Zeiten verschieben', en: 'Shift the times', fr: 'Décaler les heures' },
  replace: { de: 'Fahrzeug ersetzen', en: 'Replace a vehicle', fr: 'Remplacer un véhicule' },
  path: { de: 'Trasse setzen', en: 'Set the path’s state', fr: 'Définir l’état du sillon' },
  confirm: { de: 'Bestätigen', en: 'Confirm', fr: 'Confirmer' },
  cancel: { de: 'Absagen', en: 'Call off', fr: 'Annuler les courses' },
  remove: { de: 'Entwürfe entfernen', en: 'Remove drafts', fr: 'Retirer les brouillons' },
  spread: {
    de: 'Änderungen dieses Tages übertragen',
    en: 'Pass on this day’s changes',
    fr: 'Reporter les modifications de ce jour',
  },
  reset: {
    de: 'Auf das Muster zurücksetzen',
    en: 'Reset to the pattern',
    fr: 'Revenir à la journée type',
  },
});
export type ChangeKind = keyof typeof CHANGE_NAMES;

/** The right of the tab that a change is about. It is asked for even if no run would change. */
export const CHANGE_RIGHTS: Partial<Record<ChangeKind, Permission>> = {
  shift: 'runs.route:edit',
  replace: 'runs.consist:edit',
  path: 'runs.details:edit',
  remove: 'runs:delete',
};

/** The changes of which people are told, unless `tell` says otherwise. */
export const TOLD_CHANGES: readonly ChangeKind[] = ['shift', 'cancel', 'spread', 'reset'];

export const basisField = {
  basis: line(64)
    .optional()
    .describe('From the preview. The change is refused if a run has changed since.'),
};

const input = {
  runIds: z.array(reference('/runs')).min(1).max(MAX_CHANGED_RUNS),
  scope: z
    .enum(CHANGE_SCOPES)
    .default('day')
    .describe(
      'Widens the change to the same runs on other days of their pattern, and to the pattern.',
    ),
  shiftMinutes: z
    .int()
    .min(-1440)
    .max(1440)
    .optional()
    .describe('On the clock. Duties move along.'),
  replaceVehicle: z
    .strictObject({ fromId: reference('/vehicles'), toId: reference('/vehicles') })
    .optional(),
  pathState: z.enum(PATH_STATES).optional(),
  manager: line().optional().describe('With `pathState`: only this infrastructure manager’s path.'),
  command: z
    .enum(CHANGE_COMMANDS)
    .optional()
    .describe(
      '`remove` deactivates drafts. `spread` gives the other days in `scope` what was changed on these runs, and `reset` takes that back.',
    ),
  reason: prose(1000).default('').describe('For calling off, or for confirming what is not ready.'),
  tell: z
    .boolean()
    .optional()
    .describe(
      'Whether crews and guests are told. They are, except of `confirm`, a path or a vehicle.',
    ),
  crewMessage: prose(2000).default(''),
  guestMessage: prose(2000).default(''),
  ...basisField,
};

const ofRun = { day: Day, title: z.string() };
const Remark = z.object({ ...ofRun, text: z.string() }).meta({ id: 'RunRemark' });
export type Remark = z.infer<typeof Remark>;

const kept = z.array(Remark).describe('What stays as it is, and why.');

export const ChangePreview = z
  .object({
    basis: z.string(),
    runs: z.array(z.object(ofRun)).describe('Those that would change.'),
    kept,
    conflicts: z.array(Remark.extend({ code: z.string() })).describe('Any one refuses the change.'),
    warnings: z
      .array(Remark)
      .describe('What would stand against a run afterwards, and does not now.'),
    needsReason: z.boolean(),
    addressees: z.array(Addressee).describe('Who would be told.'),
  })
  .meta({ id: 'ChangePreview' });
export type ChangePreview = z.infer<typeof ChangePreview>;

export const RunChange = z
  .object({
    ...recordFields,
    summary: z.record(z.enum(LANGUAGES), z.string()),
    runCount: z.int(),
    firstDay: Day,
    lastDay: Day,
    undoneAt: Instant.nullable(),
  })
  .meta({ id: 'RunChange' });
export type RunChange = z.infer<typeof RunChange>;

export const ChangeResult = z.object({
  ...RunChange.shape,
  runIds: z.array(Id),
  kept,
  ...Told.shape,
});
export type ChangeResult = z.infer<typeof ChangeResult>;

export const CHANGE_TIMEOUT_MS = 30_000;
const command = { permission: 'runs:edit', timeoutMs: CHANGE_TIMEOUT_MS } as const;

export const runChanges = defineOperations('operations', 'runChanges', {
  list: {
    summary: 'List the changes that were made to many runs at once',
    route: 'GET /clubs/{club}/run-changes',
    permission: 'runs:view',
    input: listFields('-createdAt'),
    output: pageOf(RunChange),
  },
  preview: {
    ...command,
    summary: 'Say what a change to many runs would do, and whom it would tell. Nothing is saved',
    route: 'POST /clubs/{club}/run-changes/preview',
    input,
    output: ChangePreview,
  },
  apply: {
    ...command,
    summary: 'Change many runs: all or none. It also needs the right of each tab that it touches',
    route: 'POST /clubs/{club}/run-changes',
    input,
    output: ChangeResult,
  },
  undo: {
    ...command,
    summary: 'Take a change back, unless what it touched has been changed again',
    route: 'POST /clubs/{club}/run-changes/{id}/undo',
    input: byId,
    output: ChangeResult,
  },
  vehicleOptions: {
    summary: 'Names of vehicles, for a replacement or a new trainset',
    route: 'GET /clubs/{club}/runs/options/vehicles',
    permission: 'runs.consist:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  choices: {
    ...command,
    summary: 'The vehicles and infrastructure managers of some runs, to choose among for a change',
    route: 'POST /clubs/{club}/run-changes/choices',
    input: { runIds: input.runIds },
    output: z.object({
      vehicles: z.array(Option),
      managers: z.array(z.string()),
    }),
  },
});

export const changeProblems = defineProblems('run-change', {
  oneChange: {
    status: 422,
    de: 'Geben Sie genau eine Änderung an: Minuten (nicht 0), ein Ersatzfahrzeug, einen Trassenstatus oder einen Befehl.',
    en: 'Name exactly one change: minutes (not 0), a replacement vehicle, a path’s state or a command.',
    fr: 'Indiquez exactement une modification : des minutes (pas 0), un véhicule de remplacement, un état du sillon ou une commande.',
  },
  nothingToChange: {
    status: 409,
    de: 'Es gibt nichts zu ändern. {cause}',
    en: 'There is nothing to change. {cause}',
    fr: 'Il n’y a rien à modifier. {cause}',
  },
  tooMany: {
    status: 422,
    de: 'Eine Änderung umfasst höchstens {limit} Anlässe; das wären {count}.',
    en: 'A change covers at most {limit} runs; this would be {count}.',
    fr: 'Une modification porte sur {limit} courses au plus ; il y en aurait {count}.',
  },
  outdatedPreview: {
    status: 409,
    de: 'Seit der Vorschau wurde einer dieser Anlässe geändert. Prüfen Sie die neue Vorschau.',
    en: 'One of these runs has changed since the preview. Check the new preview.',
    fr: 'Une de ces courses a changé depuis l’aperçu. Vérifiez le nouvel aperçu.',
  },
  inactive: {
    status: 409,
    de: '«{name}» ist deaktiviert.',
    en: '“{name}” is inactive.',
    fr: 'La fiche « {name} » est désactivée.',
  },
  inUse: {
    status: 409,
    de: '«{title}» ist kein blosser Entwurf mehr: Er ist bestätigt, gebucht oder besetzt. Sagen Sie ihn stattdessen ab.',
    en: '“{title}” is no mere draft any more: it is confirmed, booked or staffed. Call it off instead.',
    fr: '« {title} » n’est plus un simple brouillon : la course est confirmée, réservée ou pourvue. Annulez-la plutôt.',
  },
  oneDay: {
    status: 422,
    de: 'Übertragen lassen sich die Änderungen eines einzigen Tages, der zu einem Tagesmuster gehört, auf die folgenden oder auf alle Tage.',
    en: 'Changes are passed on from a single day that belongs to a day pattern, to the following days or to all.',
    fr: 'Les modifications se reportent d’un seul jour, lié à une journée type, sur les jours suivants ou sur tous.',
  },
  changedSince: {
    status: 409,
    de: '«{title}» wurde seither wieder geändert ({parts}). Nehmen Sie zuerst jene Änderung zurück.',
    en: '“{title}” has been changed again since ({parts}). Take that change back first.',
    fr: '« {title} » a de nouveau été modifié depuis ({parts}). Revenez d’abord sur cette modification.',
  },
  undone: {
    status: 409,
    de: 'Diese Änderung ist schon rückgängig gemacht.',
    en: 'This change has already been undone.',
    fr: 'Cette modification a déjà été annulée.',
  },
  tooOld: {
    status: 409,
    de: 'Eine Änderung lässt sich nur {days} Tage lang rückgängig machen.',
    en: 'A change can be undone for {days} days only.',
    fr: 'Une modification ne peut être annulée que pendant {days} jours.',
  },
});
