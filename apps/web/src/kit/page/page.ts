import {
  ChangeDetectionStrategy,
  Component,
  afterNextRender,
  effect,
  inject,
  input,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { Title } from '@angular/platform-browser';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { WORDS } from '../core/texts';

/** A page's frame. Content with the attribute `actions` or `badges` goes into its header. */
@Component({
  selector: 'rm-page',
  imports: [RouterLink, MatIconButton, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <header class="row">
      <div class="lead">
        @if (back()) {
          <a matIconButton [routerLink]="back()" [attr.aria-label]="words.back"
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
