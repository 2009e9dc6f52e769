import { ChangeDetectionStrategy, Component } from '@angular/core';
import { roster } from '@remise/contracts/operations/roster';
import { RUN_KIND_NAMES } from '@remise/contracts/operations/run-names';
import { KIT, SITE, load, publicUrl } from '../../../../kit';
import { SpanPipe, WeekdayPipe } from '../../planning/times/day-names';
import { t } from './texts';

/** The public page, and its preview for members. */
@Component({
  imports: [KIT, SpanPipe, WeekdayPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="loaded.value()?.clubName">
      <rm-loading [of]="loaded" />
      @if (loaded.value(); as roster) {
        @if (isPreview && roster.published) {
          <p class="note info row">
            {{ t.isPublished }} <a [href]="address">{{ address }}</a>
          </p>
        } @else if (isPreview) {
          <p class="note warn">{{ t.notPublished }}</p>
        }
        <div class="cards">
          @for (run of roster.runs; track $index) {
            <rm-card
              [heading]="(run.day | weekday) + ' · ' + (run.title || (kinds[run.kind] | say))"
            >
              @for (duty of run.duties; track $index) {
                <rm-fact
                  [label]="duty.functionName + (duty.trainee ? ' (' + t.trainee + ')' : '')"
                  [value]="
                    (duty | span) + ' · ' + (duty.userName || (duty.filled ? t.filled : t.vacant))
                  "
                />
              }
            </rm-card>
          } @empty {
            <rm-empty class="card" icon="groups" [text]="t.noneConfirmed" />
          }
        </div>
        <p class="small muted">{{ t.onlyAgreed }}</p>
      }
    </rm-page>
  `,
  styles: 'a { overflow-wrap: anywhere }',
})
export class PublicRosterPage {
  protected readonly t = t;
  protected readonly kinds = RUN_KIND_NAMES;
  protected readonly isPreview = SITE.kind === 'club';
  protected readonly address = location.origin + publicUrl(SITE.club, 'roster');
  protected readonly loaded = load(
    this.isPreview ? roster.publicPreview : roster.published,
    () => ({}),
  );
}
