import { ChangeDetectionStrategy, Component } from '@angular/core';
import { account } from '@remise/contracts/identity/account';
import { KIT, Screen, load } from '../../../../kit';
import { t } from './texts';

// In this order, because most browsers also name those that they descend from.
const BROWSERS = { Edg: 'Edge', Firefox: 'Firefox', Chrome: 'Chrome', Safari: 'Safari' };
const SYSTEMS = {
  Android: 'Android',
  iPhone: 'iPhone',
  iPad: 'iPad',
  Windows: 'Windows',
  Mac: 'Mac',
  Linux: 'Linux',
};

function deviceOf(userAgent: string): string {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (known) => Object.entries(known).find(([sign]) => userAgent.includes(sign))?.[1] ?? [],
  );
  return names.join(', ') || t.otherDevice;
}

@Component({
  selector: 'rm-sessions-card',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.sessions">
      <rm-loading [of]="sessions" />
      @for (one of sessions.value(); track one.id) {
        <div class="row">
          <div class="grow">
            <div [title]="one.userAgent">{{ deviceOf(one.userAgent) }}</div>
            <div class="muted small">
              {{ one.address }} · {{ t.lastSeen }} {{ one.seenAt | instant }}
            </div>
          </div>
          @if (one.isCurrent) {
            <span class="badge good">{{ t.thisDevice }}</span>
          } @else {
            <button matButton (click)="end(one.id)">{{ t.signOut }}</button>
          }
        </div>
      }
    </rm-card>
  `,
})
export class SessionsCard extends Screen {
  protected readonly t = t;
  protected readonly deviceOf = deviceOf;
  protected readonly sessions = load(account.sessions, () => ({}));

  protected end(id: string): void {
    void this.feedback.run(this.api.call(account.endSession, { id }));
  }
}
