import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { published } from '@remise/contracts/archive/published';
import { KIT, Screen, load, publicUrl, texts } from '../../../../kit';

const t = texts({
  on: { de: 'Öffentlich', en: 'Public', fr: 'Public' },
  off: {
    de: 'Freigegeben, aber die öffentliche Seite ist aus',
    en: 'Marked as public, but the public page is off',
    fr: 'Marqué public, mais la page publique est désactivée',
  },
});

/** On a record that is marked as public. It is so only while the club shows that page. */
@Component({
  selector: 'rm-public-badge',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (pages.value(); as pages) {
      @if (pages[page()]) {
        <a class="badge info" target="_blank" [href]="url()">{{ t.on }}</a>
      } @else {
        <span class="badge">{{ t.off }}</span>
      }
    }
  `,
})
export class PublicBadge extends Screen {
  readonly page = input.required<'news' | 'archive'>();

  protected readonly t = t;
  protected readonly pages = load(published.pages, () => ({}));

  protected url(): string {
    return publicUrl(this.session.club.slug, this.page());
  }
}
