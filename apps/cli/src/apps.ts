import { join } from 'node:path';
import { archiveService } from '@remise/archive-svc';
import { startGateway } from '@remise/gateway';
import { identityService } from '@remise/identity-svc';
import { maintenanceService } from '@remise/maintenance-svc';
import { operationsService } from '@remise/operations-svc';
import type { Running, Settings } from '@remise/runtime';
import { startService } from '@remise/service';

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
  // This file runs from dist/server, beside dist/web.
  return app === 'gateway'
    ? startGateway(settings, join(__dirname, '..', 'web'))
    : startService(SERVICE_APPS[app], settings);
}
