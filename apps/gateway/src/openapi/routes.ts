import { dirname } from 'node:path';
import fastifyStatic from '@fastify/static';
import { API_PREFIX } from '@remise/contracts';
import type { FastifyInstance } from 'fastify';
import { openApiDocument } from './document';

const DOCS = `${API_PREFIX}/docs`;

const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>Remise API</title>
  <link rel="icon" href="/icon.svg" />
  <link rel="stylesheet" href="${DOCS}/swagger-ui.css" />
  <div id="api"></div>
  <script src="${DOCS}/swagger-ui-bundle.js"></script>
  <script src="${DOCS}/start.js"></script>
</html>`;

const OPTIONS = {
  url: `${API_PREFIX}/openapi.json`,
  dom_id: '#api',
  docExpansion: 'none',
  filter: true,
  validatorUrl: null,
};

/** The OpenAPI document, and a page to browse it. */
export async function serveOpenApi(http: FastifyInstance): Promise<void> {
  let document: string | undefined;
  http.get(`${API_PREFIX}/openapi.json`, (_, reply) =>
    reply.type('application/json').send((document ??= JSON.stringify(openApiDocument()))),
  );
  http.get(DOCS, (_, reply) => reply.type('text/html; charset=utf-8').send(PAGE));
  http.get(`${DOCS}/start.js`, (_, reply) =>
    reply.type('text/javascript').send(`SwaggerUIBundle(${JSON.stringify(OPTIONS)});`),
  );
  await http.register(fastifyStatic, {
    root: dirname(require.resolve('swagger-ui-dist/package.json')),
    globIgnore: ['!(swagger-ui.css|swagger-ui-bundle.js)'],
    prefix: `${DOCS}/`,
    wildcard: false,
    index: false,
    decorateReply: false,
  });
}
