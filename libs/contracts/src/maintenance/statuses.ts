import * as z from 'zod';
import { byIdAndVersion, deactivateAndRestore, defineOperations, listFields, pageOf } from '..';
import { recordFields, requiredLine } from '..';
import { PHASES } from './works';

const fields = { name: requiredLine(60), phase: z.enum(PHASES) };

export const WorkStatus = z.object({ ...recordFields, ...fields }).meta({ id: 'WorkStatus' });
export type WorkStatus = z.infer<typeof WorkStatus>;

const PATH = '/clubs/{club}/work-statuses';

export const statuses = defineOperations('maintenance', 'statuses', {
  list: {
    summary: 'List the club’s own statuses for works',
    route: `GET ${PATH}`,
    permission: 'statuses:view',
    input: listFields('phase', 'name'),
    output: pageOf(WorkStatus),
  },
  create: {
    summary: 'Add a status to a phase',
    route: `POST ${PATH}`,
    permission: 'statuses:create',
    input: fields,
    output: WorkStatus,
  },
  rename: {
    summary: 'Rename a status; its phase stays',
    route: `PATCH ${PATH}/{id}`,
    permission: 'statuses:edit',
    input: { ...byIdAndVersion, name: fields.name },
    output: WorkStatus,
  },
  ...deactivateAndRestore(PATH, 'statuses', WorkStatus),
});
