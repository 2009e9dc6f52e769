import { archiveService } from '@remise/archive-svc';
import { serveGateway, startGateway } from '@remise/gateway';
import { identityService } from '@remise/identity-svc';
import { maintenanceService } from '@remise/maintenance-svc';
import { operationsService } from '@remise/operations-svc';
import type { Environment, Lifetime, Running, Settings } from '@remise/runtime';
import { serveService, startService } from '@remise/service';

export const SERVICE_APPS = {
  'identity-svc': identityService,
  'operations-svc': operationsService,
  'maintenance-svc': maintenanceService,
  'archive-svc': archiveService,
};

export type App = 'gateway' | keyof typeof SERVICE_APPS;
export const APPS = ['gateway', ...Object.keys(SERVICE_APPS)] as App[];

export const isApp = (name: string): name is App => APPS.includes(name as App);

export function startApp(app: App, settings: Settings): Promise<Running> {
  return app === 'gateway' ? startGateway(settings) : startService(SERVICE_APPS[app], settings);
}

/** One app on outside servers, as its own `main.ts` starts it. */
export function serve(app: App, env: Environment, lifetime: Lifetime): Promise<void> {
  return app === 'gateway'
    ? serveGateway(env, lifetime)
    : serveService(SERVICE_APPS[app], env, lifetime);
}
