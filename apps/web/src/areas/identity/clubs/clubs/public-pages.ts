import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Club } from '@remise/contracts/identity/clubs';
import { operatingRules } from '@remise/contracts/operations/operating-rules';
import { KIT, load, publicUrl } from '../../../../kit';
import { t } from './texts';

const PAGES = { publicNews: 'news', publicArchive: 'archive', publicRoster: 'roster' } as const;

/** What the club shows without sign-in, with each page's address. */
@Component({
  selector: 'rm-public-pages',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.public">
      @for (page of pages(); track page.url) {
        <p>
          {{ page.name }}<br />
          <a class="link" target="_blank" [href]="page.url">{{ page.url }}</a>
        </p>
      } @empty {
        <p class="muted">{{ t.nothing }}</p>
      }
    </rm-card>
  `,
  styles: ':host { display: grid } a { overflow-wrap: anywhere }',
})
export class PublicPages {
  readonly club = input.required<Club>();

  protected readonly t = t;
  private readonly rules = load(operatingRules.get, () => ({}));
  protected readonly pages = computed(() => {
    const settings = { ...this.club(), ...this.rules.value() };
    return (Object.keys(PAGES) as (keyof typeof PAGES)[])
      .filter((setting) => settings[setting])
      .map((setting) => ({
        name: t[setting],
        url: location.origin + publicUrl(this.club().slug, PAGES[setting]),
      }));
  });
}
