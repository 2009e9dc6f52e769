import type { Routes } from '@angular/router';
import { AREAS } from '../areas';
import { say } from '../kit/core/texts';
import { NoPage } from './no-page';
import { PublicShell } from './public-shell';

const pages = AREAS.flatMap((area) => area.publicRoutes ?? []);

export const PUBLIC_ROUTES: Routes = [
  {
    path: '',
    component: PublicShell,
    children: [
      ...pages.map(({ path, title, load }) => ({
        path,
        data: { pageTitle: say(title) },
        loadComponent: load,
      })),
      { path: '**', component: NoPage },
    ],
  },
];
