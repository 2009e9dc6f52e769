import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { NavigationEnd, Router, RouterLink, RouterOutlet } from '@angular/router';
import { auth } from '@remise/contracts/identity/auth';
import { clubs } from '@remise/contracts/identity/clubs';
import { distinctUntilChanged, filter, map } from 'rxjs';
import { DutyPage } from '../areas/identity/holds/duty-page';
import { StandingBanner } from '../areas/identity/holds/standing-banner';
import { UnreadCount } from '../areas/messages/unread-count';
import { Api } from '../kit/core/api';
import { Session } from '../kit/core/session';
import { clubUrl } from '../kit/core/site';
import { texts } from '../kit/core/texts';
import { Menu } from './menu';
import { ModeBanners } from './mode-banners';
import { PreferencesMenu } from './preferences-menu';
import { SearchButton } from './search-button';

const t = texts({
  menu: { de: 'Menü', en: 'Menu', fr: 'Menu' },
  skip: { de: 'Zum Inhalt', en: 'Skip to content', fr: 'Aller au contenu' },
  account: { de: 'Angemeldet als', en: 'Signed in as', fr: 'Connecté en tant que' },
  messages: { de: 'Nachrichten', en: 'Messages', fr: 'Messages' },
  signOut: { de: 'Abmelden', en: 'Sign out', fr: 'Se déconnecter' },
});

@Component({
  imports: [
    RouterLink,
    RouterOutlet,
    UnreadCount,
    MatIconButton,
    MatIcon,
    MatMenuModule,
    Menu,
    PreferencesMenu,
    DutyPage,
    StandingBanner,
    ModeBanners,
    SearchButton,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.menu-open]': 'isMenuOpen()', '(keydown.escape)': 'isMenuOpen.set(false)' },
  templateUrl: './club-shell.html',
  styleUrl: './club-shell.scss',
})
export class ClubShell {
  protected readonly t = t;
  protected readonly clubUrl = clubUrl;
  protected readonly session = inject(Session);
  /** Matters only where the menu is a drawer. */
  protected readonly isMenuOpen = signal(false);
  protected readonly unread = signal(0);
  protected readonly hasInbox = computed(
    () => !this.session.membership.hold && this.session.can('account.messages:view'),
  );
  private readonly api = inject(Api);
  /** The checksum makes the browser load a new logo. */
  protected readonly logo = computed(() => {
    const { logo } = this.session.membership;
    return logo ? `${this.api.url(clubs.logo, {})}#${logo}` : 'icon.svg';
  });

  constructor() {
    const paths = inject(Router).events.pipe(
      filter((event) => event instanceof NavigationEnd),
      map((event) => event.urlAfterRedirects.replace(/\?.*/, '')),
      distinctUntilChanged(),
      takeUntilDestroyed(),
    );
    paths.subscribe(() => {
      this.isMenuOpen.set(false);
      scrollTo(0, 0);
    });
  }

  protected async signOut(): Promise<void> {
    await this.api.ask(auth.logout, {});
    location.assign('/sign-in');
  }
}
