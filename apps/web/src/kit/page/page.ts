import {
  ChangeDetectionStrategy,
  Component,
  afterNextRender,
  computed,
  effect,
  inject,
  input,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { Title } from '@angular/platform-browser';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { WORDS } from '../core/texts';

/** A page's frame. Content with the attribute `actions`, `badges` or `trail` goes into its header. */
@Component({
  selector: 'rm-page',
  imports: [RouterLink, MatIconButton, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <header class="row">
      <div class="lead">
        @if (backAddress(); as address) {
          <a matIconButton [routerLink]="address" [attr.aria-label]="words.back"
            ><mat-icon>arrow_back</mat-icon></a
          >
        }
        <div class="grow">
          <div class="row">
            <h1 #h1 tabindex="-1">{{ heading() || title }}</h1>
            <ng-content select="[badges]" />
          </div>
          @if (subheading()) {
            <p class="muted">{{ subheading() }}</p>
          }
          <ng-content select="[trail]" />
        </div>
      </div>
      <div class="row not-in-print"><ng-content select="[actions]" /></div>
    </header>
    <ng-content />
  `,
  styles: `
    header {
      min-height: 44px;
    }
    h1 {
      min-width: 0;
      outline: 0;
    }
    .lead {
      display: flex;
      flex: 1 1 auto;
      align-items: center;
      gap: 4px;
      min-width: 0;
    }
    .lead > a {
      margin-left: -8px;
    }
  `,
})
export class PageFrame {
  /** Without one, the title of the page's declaration. */
  readonly heading = input<string>();
  readonly subheading = input<string>();
  /** The address of the list that the page belongs to. */
  readonly back = input<string>();

  protected readonly words = WORDS;
  private readonly router = inject(Router);
  protected readonly backAddress = computed(() => {
    const address = this.back();
    return address && this.router.parseUrl(address);
  });
  protected readonly title = inject(ActivatedRoute).snapshot.data['pageTitle'] as string;
  private readonly h1 = viewChild.required<ElementRef<HTMLElement>>('h1');

  constructor() {
    const title = inject(Title);
    effect(() => title.setTitle(`${this.heading() || this.title} · Remise`));
    // The shell parks the focus on <main> until the new page is there to say its name.
    afterNextRender(() => {
      if (document.activeElement?.tagName === 'MAIN')
        this.h1().nativeElement.focus({ preventScroll: true });
    });
  }
}
