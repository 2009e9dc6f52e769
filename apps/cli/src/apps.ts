import { archiveService } from '@remise/archive-svc';
import { serveGateway } from '@remise/gateway';
import { identityService } from '@remise/identity-svc';
import { maintenanceService } from '@remise/maintenance-svc';
import { operationsService } from '@remise/operations-svc';
import type { Environment, Lifetime } from '@remise/runtime';
import { serveService } from '@remise/service';
import type { App } from './app-names';

export { printSetupLink, setupToken, startGateway } from '@remise/gateway';

export const SERVICE_APPS = {
  'identity-svc': identityService,
  'operations-svc': operationsService,
  'maintenance-svc': maintenanceService,
  'archive-svc': archiveService,
};

/** One app on outside servers, as its own `main.ts` starts it. */
export function serve(app: App, env: Environment, lifetime: Lifetime): Promise<void> {
  return app === 'gateway'
    ? serveGateway(env, lifetime)
    : serveService(SERVICE_APPS[app], env, lifetime);
}
