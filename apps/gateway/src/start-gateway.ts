import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import cookie from '@fastify/cookie';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { LIMITS } from '@remise/contracts';
import { Bus } from '@remise/messaging';
import {
  Logger,
  RuntimeModule,
  Settings,
  claimPort,
  serveAlone,
  type Environment,
  type Lifetime,
  type Running,
} from '@remise/runtime';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ApiRoutes } from './api/api-routes';
import { acceptBodies } from './api/bodies';
import { sendProblem } from './api/problems';
import { RateLimit } from './api/rate-limit';
import { AppModule } from './app.module';
import { serveHealth } from './health';
import { serveOpenApi } from './openapi/routes';
import { addSecurityHeaders } from './security-headers';
import { printSetupLink } from './setup-link';
import { serveWebApp } from './web-app';

/** Each program runs from a folder in dist, beside dist/web. */
const WEB_ROOT = join(__dirname, '..', 'web');

/** Serves the API and the built web app. It takes no request before `opening` has come. */
export async function startGateway(settings: Settings, opening?: Promise<void>): Promise<Running> {
  const log = new Logger(settings, 'gateway');
  const refuse = (error: unknown, request: FastifyRequest, reply: FastifyReply): void =>
    sendProblem(error, request, reply, log);
  const adapter = new FastifyAdapter({
    bodyLimit: LIMITS.bodyBytes,
    trustProxy: (_address: string, hop: number) => hop < settings.env.REMISE_PROXY_HOPS,
    genReqId: () => randomUUID(),
    frameworkErrors: (error: unknown, request: FastifyRequest, reply: FastifyReply) => {
      try {
        rateLimit.countOther(request.ip);
        refuse(error, request, reply);
      } catch (tooFast) {
        refuse(tooFast, request, reply);
      }
    },
    routerOptions: { maxParamLength: 2000 },
    forceCloseConnections: 'idle',
    skipMiddie: true,
  });
  const app = await NestFactory.create<NestFastifyApplication>(
    RuntimeModule.around(AppModule, settings, log),
    adapter,
    {
      logger: log.whileStarting(),
      bodyParser: false,
      abortOnError: false,
    },
  );
  app.useLogger(log);
  const bus = app.get(Bus);
  const rateLimit: RateLimit = app.get(RateLimit);
  await app.register(async (http: FastifyInstance) => {
    http.setErrorHandler(refuse);
    addSecurityHeaders(http, settings);
    await http.register(cookie, { hook: false });
    await acceptBodies(http);
    http.addHook('onRequest', (request, _, done) => {
      if (!('isOperation' in request.routeOptions.config)) rateLimit.countOther(request.ip);
      done();
    });
    serveHealth(http, bus);
    await serveOpenApi(http);
    app.get(ApiRoutes).register(http);
    await serveWebApp(http, WEB_ROOT);
  });
  await app.init();
  await adapter.getInstance().ready();
  await opening;
  await app.listen(settings.env.PORT, settings.env.HOST);

  return { probe: () => bus.probe(), stop: () => app.close() };
}

/** The gateway alone in its process. */
export async function serveGateway(env: Environment, lifetime: Lifetime): Promise<void> {
  const settings = await serveAlone(startGateway, { ...env, PORT: await claimPort(env) }, lifetime);
  console.log(`gateway is ready at ${settings.publicUrl}`);
  await printSetupLink(settings);
}
