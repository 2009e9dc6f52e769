import { MARKS } from '@remise/authz';
import { z } from 'zod';
import { defineOperations } from '..';

export const RoleMatrix = z.object({
  roles: z.array(z.int()),
  rows: z.array(
    z.object({
      resource: z.string(),
      marks: z.array(z.enum(MARKS)).describe('One for each of `roles`.'),
    }),
  ),
});
export type RoleMatrix = z.infer<typeof RoleMatrix>;

export const roles = defineOperations('identity', 'roles', {
  matrix: {
    summary: 'The matrix that holds in the club',
    route: 'GET /clubs/{club}/matrix',
    permission: 'roles:view',
    input: {},
    output: RoleMatrix,
  },
});
