import { CdkCopyToClipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { formatMinutes } from '@remise/contracts';
import { myRuns, type Vacancy } from '@remise/contracts/operations/my-runs';
import { KIT, Screen, load } from '../../../../kit';
import { AvailabilityCard } from './availability-card';
import { DutyLine } from './duty-line';
import { MyDutiesCard } from './my-duties-card';
import { t } from './texts';

@Component({
  imports: [KIT, CdkCopyToClipboard, AvailabilityCard, DutyLine, MyDutiesCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './my-runs-page.html',
  styles: 'code { overflow-wrap: anywhere; user-select: all }',
})
export class MyRunsPage extends Screen {
  protected readonly t = t;
  protected readonly asHours = formatMinutes;
  protected readonly settings = load(myRuns.settings, () => ({}));
  protected readonly hours = load(myRuns.hours, () => ({}));
  protected readonly vacancies = load(myRuns.vacancies, () => ({}));
  protected readonly suitable = computed(() =>
    this.vacancies
      .value()
      ?.items.filter(({ qualified, offered }) => qualified || offered)
      .sort((a, b) => Number(a.trainee) - Number(b.trainee)),
  );
  protected readonly feedUrl = signal('');
  protected readonly subscribeUrl = computed(() => this.feedUrl().replace(/^https?/, 'webcal'));

  protected async offer({ id }: Vacancy): Promise<void> {
    const answer = await this.feedback.run(this.api.call(myRuns.offer, { id }));
    if (answer) this.feedback.tell(answer.assigned ? t.assigned : t.noted);
  }

  protected withdraw({ id }: Vacancy): void {
    void this.feedback.run(this.api.call(myRuns.withdraw, { id }));
  }

  protected async renewFeed(): Promise<void> {
    this.feedUrl.set((await this.feedback.run(this.api.call(myRuns.renewFeed, {})))?.url ?? '');
  }

  protected async endFeed(): Promise<void> {
    if (await this.feedback.run(this.api.call(myRuns.endFeed, {}), t.ended)) this.feedUrl.set('');
  }
}
