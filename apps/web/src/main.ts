import './shell/no-eval';
import { APP_BASE_HREF } from '@angular/common';
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideRouter,
  withComponentInputBinding,
  withNavigationErrorHandler,
  withRouterConfig,
  type Routes,
} from '@angular/router';
import { applyPreferences } from './kit/core/preferences';
import { SITE } from './kit/core/site';
import { App } from './shell/app';
import { reloadIfStale } from './shell/stale-build';

async function routesOfSite(): Promise<Routes> {
  if (SITE.kind === 'club') return (await import('./shell/club-routes')).CLUB_ROUTES;
  if (SITE.kind === 'public') return (await import('./shell/public-routes')).PUBLIC_ROUTES;
  return (await import('./entry/routes')).ENTRY_ROUTES;
}

applyPreferences();
void bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    { provide: APP_BASE_HREF, useValue: SITE.base },
    provideRouter(
      [{ path: '', loadChildren: routesOfSite }],
      withComponentInputBinding(),
      withNavigationErrorHandler(reloadIfStale),
      withRouterConfig({
        paramsInheritanceStrategy: 'always',
        canceledNavigationResolution: 'computed',
      }),
    ),
  ],
});
