import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A post as it is read. Its content goes beside the title, and what has `below` under the text. */
@Component({
  selector: 'rm-article',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack', role: 'article' },
  template: `
    <header class="row">
      <div class="lead">
        <h2>{{ heading() }}</h2>
        <p class="muted small">{{ byline() }}</p>
      </div>
      <ng-content />
    </header>
    <div class="formatted" [innerHTML]="html()"></div>
    @if (pictures().length > 0) {
      <div class="pictures">
        @for (url of pictures(); track url) {
          <a target="_blank" [href]="url"><img loading="lazy" [alt]="heading()" [src]="url" /></a>
        }
      </div>
    }
    <ng-content select="[below]" />
  `,
  styles: `
    :host {
      max-width: 780px;
    }
    .lead {
      flex: 1 1 240px;
      min-width: 0;
    }
    .pictures {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 280px), 1fr));
      gap: 8px;
    }
    img {
      display: block;
      width: 100%;
      aspect-ratio: 3 / 2;
      border-radius: 10px;
      object-fit: cover;
    }
  `,
})
export class Article {
  readonly heading = input.required<string>();
  readonly byline = input.required<string>();
  readonly html = input.required<string>();
  readonly pictures = input.required<readonly string[]>();
}
