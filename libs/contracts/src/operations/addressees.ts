import * as z from 'zod';
import { Unreachable } from '../identity/notices';

export const reachFields = {
  reachable: z.boolean(),
  phone: z.string().describe('Only of someone who cannot be reached.'),
};

export const unreachableField = {
  unreachable: z.array(Unreachable).describe('They do not count as told.'),
};
