import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { system, type SystemStatus } from '@remise/contracts/identity/system';
import { KIT, Screen } from '../../../../kit';
import { t } from './texts';

interface Failure {
  readonly id: string;
  readonly at: string;
  readonly what: string;
  readonly where: string;
  readonly cause: string;
  /** A mail with a sign-in link cannot be sent again. */
  readonly retry?: () => Promise<unknown>;
}

@Component({
  selector: 'rm-failures',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.failures">
      @if (retries().length > 1) {
        <button actions matButton (click)="feedback.run(retryAll())">{{ t.retryAll }}</button>
      }
      @for (failure of failures(); track failure.id) {
        <div class="row">
          <div class="grow">
            <strong>{{ failure.what }}</strong>
            <p>{{ failure.cause }}</p>
            <p class="muted small">{{ failure.where }}, {{ failure.at | instant }}</p>
          </div>
          @if (failure.retry; as retry) {
            <button matButton="outlined" (click)="feedback.run(retry())">{{ t.retry }}</button>
          } @else {
            <span class="muted small">{{ t.needsNewLink }}</span>
          }
        </div>
      } @empty {
        <p class="muted">{{ t.noFailures }}</p>
      }
    </rm-card>
  `,
})
export class Failures extends Screen {
  readonly status = input.required<SystemStatus>();
  protected readonly t = t;

  protected readonly failures = computed((): Failure[] => {
    const { services, clubs } = this.status();
    const all = services.flatMap(({ name: service, status }) => [
      ...(status?.failedEvents ?? []).map(({ id, at, name, cause }) => ({
        id,
        at,
        cause,
        what: `${t.event}: ${name}`,
        where: t[service],
        retry: () => this.api.call(system.retry, { service, id }),
      })),
      ...(status?.failedJobs ?? []).map(({ id, at, kind, clubId, title, cause, final }) => ({
        id,
        at,
        cause,
        what: title ? `${t[kind]}: ${title}` : t[kind],
        where: clubs.find((club) => club.id === clubId)?.name ?? '',
        retry: final ? undefined : () => this.api.call(system.retryJob, { id, kind, clubId }),
      })),
    ]);
    return all.sort((a, b) => b.at.localeCompare(a.at));
  });

  protected readonly retries = computed(() => this.failures().flatMap(({ retry }) => retry ?? []));

  /** One that is refused holds up no other. */
  protected async retryAll(): Promise<void> {
    const results = await Promise.allSettled(this.retries().map((retry) => retry()));
    const refused = results.find((result) => result.status === 'rejected');
    if (refused) throw refused.reason;
  }
}
