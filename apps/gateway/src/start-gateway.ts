import { randomUUID } from 'node:crypto';
import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import { Module, type DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { LIMITS } from '@remise/contracts';
import { FileStore } from '@remise/files';
import { Bus } from '@remise/messaging';
import { Logger, Settings, type Running } from '@remise/runtime';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ApiRoutes } from './api/api-routes';
import { acceptBodies } from './api/bodies';
import { Dispatcher } from './api/dispatcher';
import { sendProblem } from './api/problems';
import { RateLimit } from './api/rate-limit';
import { WriteModes } from './api/write-modes';
import { Authenticator } from './auth/authenticator';
import { SessionCookie } from './auth/session-cookie';
import { BearerStrategy, PasswordStrategy, SessionStrategy } from './auth/strategies';
import { ActorCache } from './auth/actor-cache';
import { Transfers } from './files/transfers';
import { serveHealth } from './health';
import { serveOpenApi } from './openapi/routes';
import { serveWebApp } from './web-app';

const SWEEP_EVERY_MS = 3_600_000;

@Module({})
class GatewayModule {
  static of(platform: object[]): DynamicModule {
    return {
      module: GatewayModule,
      providers: [
        ...platform.map((instance) => ({ provide: instance.constructor, useValue: instance })),
        ...[
          ActorCache,
          Authenticator,
          BearerStrategy,
          PasswordStrategy,
          SessionCookie,
          SessionStrategy,
        ],
        ...[ApiRoutes, Dispatcher, RateLimit, Transfers, WriteModes],
      ],
    };
  }
}

async function secure(http: FastifyInstance, settings: Settings): Promise<void> {
  const isTls = settings.publicUrl.startsWith('https:');
  await http.register(helmet, {
    hsts: isTls,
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
}

/** Serves the API and the built web app in `webRoot`. */
export async function startGateway(settings: Settings, webRoot: string): Promise<Running> {
  const log = new Logger(settings, 'gateway');
  const bus = await Bus.connect(settings, 'gateway');
  const files = await FileStore.open(settings);
  const sweep = (): Promise<void> =>
    files.sweep().catch((error: unknown) => log.failure('Sweeping files failed', error));
  await sweep();
  const sweeping = setInterval(() => void sweep(), SWEEP_EVERY_MS);

  const refuse = (error: unknown, request: FastifyRequest, reply: FastifyReply): void =>
    sendProblem(error, request, reply, log);
  const adapter = new FastifyAdapter({
    bodyLimit: LIMITS.bodyBytes,
    trustProxy: (_address: string, hop: number) => hop < settings.env.REMISE_PROXY_HOPS,
    genReqId: () => randomUUID(),
    frameworkErrors: refuse,
    routerOptions: { maxParamLength: 2000 },
    forceCloseConnections: 'idle',
    skipMiddie: true,
  });
  const app = await NestFactory.create<NestFastifyApplication>(
    GatewayModule.of([settings, log, bus, files]),
    adapter,
    {
      logger: log,
      bodyParser: false,
      abortOnError: false,
    },
  );
  await app.register(async (http: FastifyInstance) => {
    http.setErrorHandler(refuse);
    await secure(http, settings);
    await http.register(cookie, { hook: false });
    await acceptBodies(http);
    serveHealth(http, bus);
    await serveOpenApi(http);
    app.get(ApiRoutes).register(http);
    await serveWebApp(http, webRoot);
  });
  await app.listen(settings.env.PORT, settings.env.HOST);

  return {
    probe: () => bus.probe(),
    async stop(): Promise<void> {
      clearInterval(sweeping);
      await app.close();
      await bus.close();
    },
  };
}
