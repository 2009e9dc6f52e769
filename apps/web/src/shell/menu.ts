import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  inject,
  linkedSignal,
  output,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { MatIcon } from '@angular/material/icon';
import { NavigationEnd, Router, RouterLink } from '@angular/router';
import { filter, map } from 'rxjs';
import { AREAS } from '../areas';
import { Session } from '../kit/core/session';
import { say, texts } from '../kit/core/texts';
import { SECTIONS } from './sections';

const t = texts({ home: { de: 'Start', en: 'Start', fr: 'Accueil' } });

const PAGES = AREAS.flatMap((area) => area.pages).filter((page) => page.menu);

/** Only the pages that the person may use. The section of the current page is open. */
@Component({
  selector: 'rm-menu',
  imports: [RouterLink, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <a
      class="top"
      routerLink="/"
      [attr.aria-current]="path() === '/' ? 'page' : null"
      (click)="chosen.emit()"
      ><mat-icon>home</mat-icon>{{ t.home }}</a
    >
    @for (section of sections(); track section.key) {
      @let isOpen = opened() === section.key;
      <button
        class="top"
        [attr.aria-expanded]="isOpen"
        (click)="opened.set(isOpen ? undefined : section.key)"
      >
        <mat-icon>{{ section.icon }}</mat-icon>
        <span class="grow">{{ section.name }}</span>
        <mat-icon class="muted">{{ isOpen ? 'expand_less' : 'expand_more' }}</mat-icon>
      </button>
      <div [hidden]="!isOpen">
        @for (page of section.pages; track page) {
          <a
            [routerLink]="'/' + page.path"
            [attr.aria-current]="page === current() ? 'page' : null"
            (click)="chosen.emit()"
            >{{ say(page.title) }}</a
          >
        }
      </div>
    }
  `,
  styleUrl: './menu.scss',
})
export class Menu {
  readonly chosen = output();
  private readonly session = inject(Session);
  private readonly router = inject(Router);
  private readonly url = toSignal(
    this.router.events.pipe(
      filter((event) => event instanceof NavigationEnd),
      map((event) => event.urlAfterRedirects),
    ),
    { initialValue: this.router.url },
  );

  protected readonly t = t;
  protected readonly say = say;
  protected readonly path = computed(() => this.url().replace(/[?#].*/, ''));
  protected readonly current = computed(() =>
    PAGES.filter(({ path }) => `${this.path()}/`.startsWith(`/${path}/`))
      .sort((a, b) => b.path.length - a.path.length)
      .at(0),
  );
  protected readonly opened = linkedSignal<string | undefined>(
    () =>
      (this.current() ?? PAGES.find(({ path }) => path.split('/')[0] === this.path().split('/')[1]))
        ?.menu,
  );
  protected readonly sections = computed(() =>
    Object.entries(SECTIONS)
      .map(([key, { icon, name }]) => {
        const pages = PAGES.filter((page) => page.menu === key && this.session.mayOpen(page));
        return { key, icon, name: say(name), pages };
      })
      .filter(({ pages }) => pages.length > 0),
  );

  constructor() {
    const menu = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // Not `scrollIntoView`, which would also move the start of the Tab order past the skip link.
    afterRenderEffect(() => {
      const entry = this.current() && menu.querySelector('[aria-current]');
      const below = entry ? entry.getBoundingClientRect().bottom + 48 - innerHeight : 0;
      if (below > 0) menu.parentElement?.scrollBy(0, below);
    });
  }
}
