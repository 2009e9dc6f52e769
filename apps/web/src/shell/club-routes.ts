import { Injector, inject } from '@angular/core';
import type { CanActivateChildFn, Route, Routes } from '@angular/router';
import { AREAS } from '../areas';
import { problemOf } from '../kit/core/api';
import type { PageSpec } from '../kit/core/area';
import { Session } from '../kit/core/session';
import { say } from '../kit/core/texts';
import { UnsavedWork } from '../kit/core/unsaved-work';
import { ClubShell } from './club-shell';
import { Home } from './home';
import { NoPage, entryRefusal } from './no-page';

function routeOf(page: PageSpec): Route {
  const firstTab = (): string =>
    page.tabs?.find((tab) => inject(Session).mayOpen(tab))?.path ?? 'none';
  return {
    path: page.path,
    data: { page, pageTitle: say(page.title) },
    canMatch: [() => inject(Session).mayOpen(page)],
    loadComponent: page.load ?? (async () => (await import('../kit/page/tabbed-page')).TabbedPage),
    children: page.tabs && [
      { path: '', pathMatch: 'full', redirectTo: firstTab },
      ...page.tabs.map(routeOf),
    ],
  };
}

/** Rights are read again on every move, so that the menu follows a change without a new sign-in. */
async function enter(): Promise<boolean> {
  const session = inject(Session);
  const wasLoaded = session.isLoaded;
  const refreshed = session.refresh().catch((error: unknown) => entryRefusal.set(problemOf(error)));
  if (!wasLoaded) await refreshed;
  return session.isLoaded;
}

const mayLeave: CanActivateChildFn = async (route) => {
  const injector = inject(Injector);
  if (route.firstChild || !inject(UnsavedWork).exists) return true;
  const dialogs = injector.get((await import('../kit/feedback/dialogs')).Dialogs);
  const isDiscarded = await dialogs.confirmDiscard();
  if (isDiscarded) dialogs.closeAll();
  return isDiscarded;
};

export const CLUB_ROUTES: Routes = [
  {
    path: '',
    canMatch: [enter],
    canActivateChild: [mayLeave],
    component: ClubShell,
    children: [
      { path: '', pathMatch: 'full', component: Home },
      ...AREAS.flatMap((area) => area.pages).map(routeOf),
      { path: '**', component: NoPage },
    ],
  },
  { path: '**', component: NoPage },
];
