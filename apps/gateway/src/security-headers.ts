import type { Settings } from '@remise/runtime';
import type { FastifyInstance } from 'fastify';
import helmet from 'helmet';

/** Helmet's Fastify plugin would read these options anew for each request. */
export function addSecurityHeaders(http: FastifyInstance, settings: Settings): void {
  const setHeaders = helmet({
    hsts: settings.publicUrl.startsWith('https:'),
    contentSecurityPolicy: {
      directives: {
        // Angular adds its components' styles as inline elements.
        styleSrc: ["'self'", "'unsafe-inline'"],
        fontSrc: ["'self'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        upgradeInsecureRequests: null,
      },
    },
  });
  http.addHook('onRequest', (request, reply, done) =>
    setHeaders(request.raw, reply.raw, () => done()),
  );
}
