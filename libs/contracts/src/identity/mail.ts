import { z } from 'zod';
import { Id, StoredFile, defineEvent } from '..';

/** Asks identity-svc to mail people. Each recipient gets a plain-text mail of their own. */
export const mailRequested = defineEvent('mail.requested', {
  userIds: z.array(Id),
  addresses: z.array(z.string()).describe('Recipients who are not users.'),
  subject: z.string(),
  text: z.string(),
  attachments: z.array(StoredFile),
});
