import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { requestProblems } from '@remise/contracts';
import type { FastifyInstance } from 'fastify';

const FILE = /^(\/[\w-]+)*\/[\w-][\w.-]*\.\w+$/;
/** The build puts a hash of the content into these names. */
const FINGERPRINTED = /-[\w]{8}\.\w+$/;

/** The app's files; every other address outside the API is one of its pages. */
export async function serveWebApp(http: FastifyInstance, root: string): Promise<void> {
  await http.register(fastifyStatic, {
    root,
    serve: false,
    preCompressed: true,
    cacheControl: false,
    suppressWarning: true,
  });
  http.all('/*', (request, reply) => {
    const [path = ''] = request.url.split('?');
    const file = FILE.test(path) ? path : '/index.html';
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    if (!isRead || /^\/api(\/|$)/.test(path) || !existsSync(join(root, file)))
      throw requestProblems.noSuchRoute();
    const caching =
      FINGERPRINTED.test(file) && /[A-Z]/.test(file)
        ? 'public, max-age=31536000, immutable'
        : 'no-cache';
    return reply
      .header('cache-control', caching)
      .header('vary', 'accept-encoding')
      .sendFile(file, root);
  });
}
