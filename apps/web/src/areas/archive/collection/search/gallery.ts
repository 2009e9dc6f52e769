import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Hit } from '@remise/contracts/archive/search';
import { KIT, type ListSource } from '../../../../kit';
import { Thumbnail } from '../items/thumbnail';

@Component({
  selector: 'rm-gallery',
  imports: [KIT, Thumbnail],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <rm-loading [of]="source()" />
    @if (source().value(); as page) {
      @if (page.total === 0) {
        <rm-empty class="card" icon="image_search" [text]="empty()" />
      }
      <div class="tiles" [class.lines]="source().q()">
        @for (hit of page.items; track hit.id) {
          <a class="tile card" [routerLink]="'/archive/items/' + hit.id">
            <rm-thumbnail class="picture" [item]="hit" />
            <div>
              <strong>{{ hit.title }}</strong>
              <p class="muted small">
                {{ hit.dating }}{{ hit.dating && hit.code ? ' · ' : '' }}{{ hit.code }}
              </p>
              @if (source().q()) {
                <p>
                  @for (part of hit.passage; track $index) {
                    <span [class.match]="part.isMatch" [textContent]="part.text"></span>
                  }
                </p>
              }
            </div>
          </a>
        }
      </div>
      <rm-pager [source]="source()" />
    }
  `,
  styleUrl: '../../tiles.scss',
  styles:
    '.match { border-radius: 3px; background: var(--mat-sys-tertiary-container); font-weight: 600; }',
})
export class Gallery {
  readonly source = input.required<ListSource<Hit>>();
  readonly empty = input.required<string>();
}
