import * as z from 'zod';
import { Done, Email, defineOperations, defineProblems, prose, requiredLine } from '..';

export const MAX_MAILED_MB = 15;

export const sending = defineOperations('archive', 'sending', {
  mail: {
    summary: 'Mail any file or PDF that one may download',
    route: 'POST /clubs/{club}/mailed-documents',
    permission: 'signed-in',
    status: 202,
    timeoutMs: 60_000,
    input: {
      operationId: requiredLine().describe(
        'The download, such as `documents.content`. Its own right applies.',
      ),
      input: z.record(z.string(), z.unknown()).default({}).describe('That operation’s parameters.'),
      addresses: z.array(Email).min(1).max(20),
      text: prose().default(''),
    },
    output: Done,
  },
});

export const sendingProblems = defineProblems('sending', {
  noDownload: {
    status: 422,
    de: 'Das ist kein Dokument dieses Vereins.',
    en: 'This is no document of this club.',
    fr: 'Ce n’est pas un document de cette association.',
  },
  tooLarge: {
    status: 413,
    de: 'Per E-Mail lassen sich höchstens {limit} MB versenden.',
    en: 'At most {limit} MB can be sent by e-mail.',
    fr: 'On ne peut pas envoyer plus de {limit} Mo par e-mail.',
  },
});
