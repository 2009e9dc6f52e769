import * as z from 'zod';
import { Day, because, defineOperations, defineTexts, listFields, optional, pageOf } from '..';
import { prose, recordFields, requiredLine } from '..';
import { correctable, deactivatedWithReason, optionalReason } from './corrections';
import { lifecycleOfVehicle, ofVehicle, versionOfVehicle } from './of-vehicle';

export const MILESTONE_KIND_NAMES = defineTexts({
  built: { de: 'Gebaut', en: 'Built', fr: 'Construction' },
  renumbered: { de: 'Umnummeriert', en: 'Renumbered', fr: 'Renumérotation' },
  rebuilt: { de: 'Umgebaut', en: 'Rebuilt', fr: 'Transformation' },
  sold: { de: 'Eigentümerwechsel', en: 'Change of owner', fr: 'Changement de propriétaire' },
  withdrawn: { de: 'Ausrangiert', en: 'Withdrawn', fr: 'Radiation' },
  restored: { de: 'Restauriert', en: 'Restored', fr: 'Restauration' },
  other: { de: 'Anderes', en: 'Other', fr: 'Autre' },
});
export type MilestoneKind = keyof typeof MILESTONE_KIND_NAMES;
const MILESTONE_KINDS = Object.keys(MILESTONE_KIND_NAMES) as MilestoneKind[];

function toIsoOrder(typed: string): string {
  if (!typed.includes('.')) return typed;
  const parts = typed.split('.').map((part) => part.trim().padStart(2, '0'));
  return parts.reverse().join('-');
}

/** Old sources often give only the year or the month. In this form such dates still sort. */
const PartialDate = z
  .string()
  .trim()
  .max(20)
  .overwrite(toIsoOrder)
  .refine(
    (date) =>
      /^\d{4}(-\d\d){0,2}$/.test(date) && Day.safeParse(`${date}-01-01`.slice(0, 10)).success,
    because({
      de: 'Bitte ein Jahr, einen Monat oder einen Tag angeben: 1907, 05.1907 oder 01.05.1907.',
      en: 'Give a year, a month or a day: 1907, 05.1907 or 01.05.1907.',
      fr: 'Indiquez une année, un mois ou un jour : 1907, 05.1907 ou 01.05.1907.',
    }),
  )
  .meta({ description: '`YYYY`, `YYYY-MM` or `YYYY-MM-DD`.', examples: ['1907'] });

const required = { date: PartialDate, title: requiredLine() };
const fields = { ...required, kind: z.enum(MILESTONE_KINDS), description: prose() };

export const Milestone = z
  .object({ ...recordFields, ...ofVehicle, ...fields, ...correctable })
  .meta({ id: 'Milestone' });
export type Milestone = z.infer<typeof Milestone>;

const PATH = '/clubs/{club}/vehicles/{vehicleId}/history';

export const milestones = defineOperations('maintenance', 'milestones', {
  list: {
    summary: 'List the stations of a vehicle’s life',
    route: `GET ${PATH}`,
    permission: 'vehicles.history:view',
    input: { ...ofVehicle, ...listFields('date', 'title') },
    output: pageOf(Milestone),
  },
  create: {
    summary: 'Add a station to a vehicle’s life',
    route: `POST ${PATH}`,
    permission: 'vehicles.history:edit',
    status: 201,
    input: { ...ofVehicle, ...optional(fields), ...required },
    output: Milestone,
  },
  update: {
    summary: 'Change a station of a vehicle’s life',
    route: `PATCH ${PATH}/{id}`,
    permission: 'vehicles.history:edit',
    input: { ...versionOfVehicle, ...optional(fields), ...optionalReason },
    output: Milestone,
  },
  ...deactivatedWithReason(lifecycleOfVehicle(PATH, 'vehicles.history', Milestone)),
});
