import { inject } from '@angular/core';
import type { Routes } from '@angular/router';
import { Api } from '../kit/core/api';
import { enterClub } from './enter-club';
import { EntryShell } from './entry-shell';
import { InvitationPage } from './invitation-page';
import { ResetPage } from './reset-page';
import { ConfirmEmailPage, SsoPage } from './return-pages';
import { SetupPage } from './setup-page';
import { SignInPage } from './sign-in-page';
import { t } from './texts';

const titled = (name: string): string => `${name} · Remise`;

/** Someone who is signed in goes on to their club; the router then has nothing more to do. */
const goOnIfSignedIn = (): Promise<boolean> =>
  enterClub(inject(Api)).then(
    () => false,
    () => true,
  );

export const ENTRY_ROUTES: Routes = [
  {
    path: '',
    component: EntryShell,
    title: titled(t.signIn),
    children: [
      { path: 'sign-in', component: SignInPage },
      { path: 'setup', title: t.setUp, component: SetupPage },
      { path: 'invitation', title: titled(t.accept), component: InvitationPage },
      { path: 'reset', title: titled(t.newPassword), component: ResetPage },
      { path: 'confirm-email', title: titled(t.newAddress), component: ConfirmEmailPage },
      { path: 'sso', component: SsoPage },
      { path: '**', canActivate: [goOnIfSignedIn], component: SignInPage },
    ],
  },
];
