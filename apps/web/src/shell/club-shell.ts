import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  computed,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { NavigationEnd, Router, RouterLink, RouterOutlet } from '@angular/router';
import { auth } from '@remise/contracts/identity/auth';
import { clubs } from '@remise/contracts/identity/clubs';
import { distinctUntilChanged, filter, map, skip } from 'rxjs';
import { DutyPage } from '../areas/identity/sign-in/required-steps/duty-page';
import { StandingBanner } from '../areas/identity/sign-in/required-steps/standing-banner';
import { UnreadCount } from '../areas/identity/messaging/unread-count';
import { Api } from '../kit/core/api';
import { DayPipe } from '../kit/core/pipes';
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
  signIn: {
    de: 'Passwort und Geräte',
    en: 'Password and devices',
    fr: 'Mot de passe et appareils',
  },
  signOut: { de: 'Abmelden', en: 'Sign out', fr: 'Se déconnecter' },
});

@Component({
  imports: [
    RouterLink,
    RouterOutlet,
    DayPipe,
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
  host: { '[class.menu-open]': 'isMenuOpen()', '(keydown.escape)': 'leaveDrawer()' },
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
  private readonly main = viewChild<ElementRef<HTMLElement>>('main');
  private readonly drawerButton = viewChild<string, ElementRef<HTMLElement>>('drawerButton', {
    read: ElementRef,
  });
  protected readonly navigation = inject(Router).currentNavigation;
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
      // A fresh page starts at the skip link.
      skip(1),
      takeUntilDestroyed(),
    );
    paths.subscribe(() => this.turnPage());
  }

  protected leaveDrawer(): void {
    if (this.isMenuOpen()) this.drawerButton()?.nativeElement.focus();
    this.isMenuOpen.set(false);
  }

  protected async signOut(): Promise<void> {
    await this.api.ask(auth.logout, {});
    location.assign('/sign-in');
  }

  /** Keyboard and screen reader go on at the new page. Among tabs they stay where they are. */
  private turnPage(): void {
    if (document.activeElement?.role === 'tab') return;
    scrollTo(0, 0);
    this.main()?.nativeElement.focus({ preventScroll: true });
  }
}
