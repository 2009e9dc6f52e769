import { AsyncPipe, NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { AREAS } from '../areas';
import { Session } from '../kit/core/session';
import { filled, texts } from '../kit/core/texts';
import { PageFrame } from '../kit/page/page';

const t = texts({ greeting: { de: 'Grüezi, {name}', en: 'Hello, {name}', fr: 'Bonjour, {name}' } });

/** The start page: the cards that the areas offer, for those who may see them. */
@Component({
  imports: [PageFrame, NgComponentOutlet, AsyncPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [heading]="greeting" [subheading]="subheading">
      <div class="masonry">
        @for (card of cards; track card) {
          <ng-container *ngComponentOutlet="card | async" />
        }
      </div>
    </rm-page>
  `,
})
export class Home {
  private readonly session = inject(Session);
  protected readonly greeting = filled(t.greeting, { name: this.session.membership.name });
  protected readonly subheading = `${this.session.club.name} · ${formatDay(this.session.today)}`;
  protected readonly cards = AREAS.flatMap((area) => area.homeCards ?? [])
    .filter(({ access }) => this.session.can(access))
    .sort((a, b) => a.order - b.order)
    .map((card) => card.load());
}
