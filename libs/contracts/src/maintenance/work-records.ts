import * as z from 'zod';
import { Day, Id, byIdAndVersion, deactivateAndRestore, defineOperations, line } from '..';
import { listFields, optional, pageOf, prose, recordFields, reference } from '..';
import {
  Reason,
  correctable,
  deactivatedWithReason,
  optionalReason,
  withReason,
  withVoided,
} from './corrections';
import { Quantity } from './stock';
import { AnyWorkId, PHASES } from './works';

const effortFields = { day: Day, minutes: z.int().min(1).max(1440), remark: line(500) };

export const Effort = z
  .object({
    ...recordFields,
    ...effortFields,
    userId: Id,
    personName: z.string(),
    workId: Id,
    workTitle: z.string(),
    workPhase: z.enum(PHASES),
    vehicleName: z.string().nullable(),
    ...correctable,
  })
  .meta({ id: 'Effort' });
export type Effort = z.infer<typeof Effort>;

const EFFORT = '/clubs/{club}/work-effort';

export const effort = defineOperations('maintenance', 'effort', {
  list: {
    summary: 'List hours that were booked on works',
    route: `GET ${EFFORT}`,
    permission: 'works.effort:view',
    input: {
      ...listFields('-day', 'personName', 'minutes', 'workTitle'),
      ...optional({ workId: Id, userId: Id, mine: z.boolean(), from: Day, to: Day }),
      ...withVoided,
    },
    output: pageOf(Effort).extend({ minutes: z.int().describe('The sum over all pages.') }),
  },
  book: {
    summary: 'Book hours; someone else’s need the right to create',
    route: `POST ${EFFORT}`,
    permission: 'works.effort:edit',
    status: 201,
    input: {
      workId: AnyWorkId,
      ...optional({ ...effortFields, userId: reference('/users').nullable() }),
      minutes: effortFields.minutes,
    },
    output: Effort,
  },
  update: {
    summary: 'Correct booked hours; someone else’s need the right to create',
    route: `PATCH ${EFFORT}/{id}`,
    permission: 'works.effort:edit',
    input: { ...byIdAndVersion, ...optional({ ...effortFields, reason: Reason }) },
    output: Effort,
  },
  void: {
    summary: 'Void hours that were booked by mistake; someone else’s need the right to create',
    route: `POST ${EFFORT}/{id}/void`,
    permission: 'works.effort:edit',
    input: { id: Id, ...withReason },
    output: Effort,
  },
  ...deactivateAndRestore(EFFORT, 'works.effort', Effort),
});

const text = prose().min(1);

export const WorkNote = z
  .object({ ...recordFields, workId: Id, text, authorName: z.string(), ...correctable })
  .meta({ id: 'WorkNote' });
export type WorkNote = z.infer<typeof WorkNote>;

const NOTES = '/clubs/{club}/work-notes';

export const workNotes = defineOperations('maintenance', 'workNotes', {
  list: {
    summary: 'List notes on works',
    route: `GET ${NOTES}`,
    permission: 'works.notes:view',
    input: { ...listFields('-createdAt'), workId: Id.optional() },
    output: pageOf(WorkNote),
  },
  add: {
    summary: 'Add a note to a work',
    route: `POST ${NOTES}`,
    permission: 'works.notes:edit',
    status: 201,
    input: { workId: AnyWorkId, text },
    output: WorkNote,
  },
  update: {
    summary: 'Change a note; on a closed work only with a reason',
    route: `PATCH ${NOTES}/{id}`,
    permission: 'works.notes:edit',
    input: { ...byIdAndVersion, text, ...optionalReason },
    output: WorkNote,
  },
  ...deactivatedWithReason(deactivateAndRestore(NOTES, 'works.notes', WorkNote)),
});

export const UsedPart = z
  .object({
    itemId: Id,
    number: z.string(),
    name: z.string(),
    unit: z.string(),
    quantityMilli: z.int(),
  })
  .meta({ id: 'UsedPart' });
export type UsedPart = z.infer<typeof UsedPart>;

const PARTS = '/clubs/{club}/works/{id}/parts';
const partMove = {
  permission: 'works.effort:edit',
  input: { id: AnyWorkId, itemId: reference('/spare-parts'), quantityMilli: Quantity.min(1) },
  output: z.array(UsedPart),
} as const;

export const workParts = defineOperations('maintenance', 'workParts', {
  list: {
    summary: 'List the parts that a work has used',
    route: `GET ${PARTS}`,
    permission: 'works.effort:view',
    input: { id: AnyWorkId },
    output: z.array(UsedPart),
  },
  use: {
    ...partMove,
    summary: 'Take a part or consumable from stock for a work',
    route: `POST ${PARTS}`,
  },
  giveBack: {
    ...partMove,
    summary: 'Put back what a work did not need',
    route: `POST ${PARTS}/return`,
  },
});
