import * as z from 'zod';
import { Done, Download, Id, Instant, Option, StoredFile, byId, byIdAndVersion } from '..';
import {
  deactivateAndRestore,
  defineCalls,
  JOB_TIMEOUT_MS,
  defineOperations,
  listFields,
  optional,
} from '..';
import { pageOf, prose, recordFields, reference, requiredLine } from '..';
import { defineAttachments } from '../files/attachments';
import { Answer, PointNumber, answerFields } from './checklist-answers';
import { ChecklistSection } from './checklist-templates';
import { correctable, deactivatedWithReason } from './corrections';
import { AnyWorkId, SEVERITIES } from './works';

export const ChecklistHead = z
  .object({
    ...recordFields,
    name: z.string(),
    templateId: Id,
    templateVersion: z.int(),
    vehicleId: Id.nullable(),
    vehicleName: z.string().nullable(),
    workId: Id.nullable(),
    workNumber: z.int().nullable(),
    runId: Id.nullable(),
    runName: z.string(),
    findings: z.int().describe('How many points are answered with no, or out of their limits.'),
    startedByName: z.string(),
    completedAt: Instant.nullable(),
    completedByName: z.string(),
    ...correctable,
  })
  .meta({ id: 'ChecklistHead' });
export type ChecklistHead = z.infer<typeof ChecklistHead>;

export const ChecklistDefect = z.object({ point: PointNumber, workId: Id, workNumber: z.int() });
export type ChecklistDefect = z.infer<typeof ChecklistDefect>;

export const Checklist = z
  .object({
    ...ChecklistHead.shape,
    description: z.string(),
    sections: z.array(ChecklistSection),
    answers: z.array(Answer),
    defects: z.array(ChecklistDefect),
    remark: z.string(),
  })
  .meta({ id: 'Checklist' });
export type Checklist = z.infer<typeof Checklist>;

const PATH = '/clubs/{club}/checklists';
const vehicleId = reference('/vehicles').nullable().optional();
const filling = { permission: 'checklists:edit', output: Checklist } as const;

/** E starts and fills in one's own checklists; C also fills in those that others started. */
export const checklists = defineOperations('maintenance', 'checklists', {
  list: {
    summary: 'List checklists',
    route: `GET ${PATH}`,
    permission: 'checklists:view',
    input: {
      ...listFields('-createdAt', 'name', 'vehicleName', 'completedAt', 'findings'),
      ...optional({ vehicleId: Id, workId: Id, runId: Id, completed: z.boolean() }),
    },
    output: pageOf(ChecklistHead),
  },
  get: {
    summary: 'Read a checklist with its answers',
    route: `GET ${PATH}/{id}`,
    permission: 'checklists:view',
    input: byId,
    output: Checklist,
  },
  start: {
    ...filling,
    summary: 'Start a checklist from the present version of a template',
    route: `POST ${PATH}`,
    status: 201,
    input: {
      templateId: reference('/checklist-templates'),
      vehicleId,
      workId: AnyWorkId.nullable().optional(),
      runId: reference('/runs').nullable().optional(),
    },
  },
  answer: {
    ...filling,
    summary: 'Answer one point. It takes no version, so that several people can share a list',
    route: `PATCH ${PATH}/{id}/answers`,
    input: { ...byId, point: PointNumber, ...optional(answerFields) },
  },
  setRemark: {
    ...filling,
    summary: 'Save the closing remark of a checklist that is still being filled in',
    route: `PATCH ${PATH}/{id}/remark`,
    input: { ...byId, remark: prose(1000) },
  },
  complete: {
    ...filling,
    summary: 'Freeze a checklist, and file it as a PDF',
    route: `POST ${PATH}/{id}/complete`,
    timeoutMs: JOB_TIMEOUT_MS,
    input: { ...byIdAndVersion, remark: prose(1000).optional() },
  },
  openDefect: {
    summary: 'Open a defect for a finding',
    route: `POST ${PATH}/{id}/defects`,
    permission: 'works.open:create',
    input: {
      ...byId,
      point: PointNumber,
      vehicleId,
      ...optional({ title: requiredLine(), severity: z.enum(SEVERITIES), blocking: z.boolean() }),
    },
    output: Checklist,
  },
  print: {
    summary: 'The PDF that was filed, or a draft of an unfinished checklist',
    route: `GET ${PATH}/{id}/pdf`,
    permission: 'checklists:view',
    transfer: 'download',
    input: byId,
    output: Download,
  },
  required: {
    summary: 'The checklist that a work still needs before it can be closed',
    route: 'GET /clubs/{club}/works/{id}/required-checklist',
    permission: 'checklists:view',
    input: { id: AnyWorkId },
    output: z.object({ template: Option.nullable() }),
  },
  ...deactivatedWithReason(deactivateAndRestore(PATH, 'checklists', Checklist)),
});

export const checklistCalls = defineCalls('maintenance', 'checklists', {
  /** Refuses unless the actor may still fill the checklist in. */
  checkFillable: { input: byId, output: Done },
});

/** A photo's caption is the number of its point. */
export const checklistPhotos = defineAttachments('checklistPhotos', {
  path: `${PATH}/{ownerId}/photos`,
  owner: checklists.get,
  ownerForChange: checklistCalls.checkFillable,
  view: 'checklists:view',
  add: 'checklists:edit',
  remove: 'checklists:edit',
  imagesOnly: true,
});

export const ChecklistDocument = z
  .object({
    ...recordFields,
    title: z.string(),
    checklistId: Id.nullable().describe('Null for a document that was uploaded.'),
    vehicleId: Id.nullable(),
    vehicleName: z.string().nullable(),
    file: StoredFile,
  })
  .meta({ id: 'ChecklistDocument' });
export type ChecklistDocument = z.infer<typeof ChecklistDocument>;

const DOCUMENTS = '/clubs/{club}/checklist-documents';

export const checklistDocuments = defineOperations('maintenance', 'checklistDocuments', {
  list: {
    summary: 'List the filed checklists',
    route: `GET ${DOCUMENTS}`,
    permission: 'checklists.documents:view',
    input: { ...listFields('-createdAt', 'title', 'vehicleName'), vehicleId: Id.optional() },
    output: pageOf(ChecklistDocument),
  },
  add: {
    summary: 'File a checklist that was filled in on paper',
    route: `POST ${DOCUMENTS}`,
    permission: 'checklists.documents:create',
    transfer: 'upload',
    input: { title: requiredLine().optional(), file: StoredFile },
    output: ChecklistDocument,
  },
  update: {
    summary: 'Change a document’s title or vehicle; its file never changes',
    route: `PATCH ${DOCUMENTS}/{id}`,
    permission: 'checklists.documents:edit',
    input: { ...byIdAndVersion, title: requiredLine().optional(), vehicleId },
    output: ChecklistDocument,
  },
  content: {
    summary: 'Download a filed checklist',
    route: `GET ${DOCUMENTS}/{id}/content`,
    permission: 'checklists.documents:view',
    transfer: 'download',
    input: byId,
    output: Download,
  },
  ...deactivateAndRestore(DOCUMENTS, 'checklists.documents', ChecklistDocument),
});
