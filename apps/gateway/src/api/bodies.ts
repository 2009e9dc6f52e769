import { isUtf8 } from 'node:buffer';
import multipart from '@fastify/multipart';
import { LIMITS, requestProblems } from '@remise/contracts';
import { errorMessage } from '@remise/runtime';
import type { FastifyInstance, FastifyRequest } from 'fastify';

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

function parseJson(bytes: Buffer): unknown {
  if (!isUtf8(bytes))
    throw requestProblems.unreadable({
      cause: {
        de: 'Sie ist nicht in UTF-8.',
        en: 'it is not UTF-8.',
        fr: 'elle n’est pas en UTF-8.',
      },
    });
  let body: unknown;
  try {
    // The decoder drops a byte order mark, which some Windows tools write.
    body = JSON.parse(new TextDecoder().decode(bytes).trim() || '{}');
  } catch (error) {
    throw requestProblems.unreadable({ cause: errorMessage(error) });
  }
  if (isDeeperThan(LIMITS.bodyDepth, body))
    throw requestProblems.tooDeep({ limit: LIMITS.bodyDepth });
  return body;
}

/** Requests carry JSON, or one file. */
export async function acceptBodies(http: FastifyInstance): Promise<void> {
  http.removeAllContentTypeParsers();
  http.addContentTypeParser(
    'application/json',
    { parseAs: 'buffer' },
    (_: FastifyRequest, bytes: Buffer) => Promise.resolve(bytes).then(parseJson),
  );
  await http.register(multipart, { limits: { fileSize: LIMITS.fileBytes, files: 1, fields: 0 } });
}
