import { ChangeDetectionStrategy, Component, inject, input, linkedSignal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { ROLE_NAMES, SUPERADMIN } from '@remise/authz';
import { auth, demoAddress, type Installation } from '@remise/contracts/identity/auth';
import { Api } from '../kit/core/api';
import { say } from '../kit/core/texts';
import { Feedback } from '../kit/feedback/feedback';
import { Arrival } from './arrival';
import { t } from './texts';

@Component({
  selector: 'rm-demo-roles',
  imports: [MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h2>{{ t.demo }}</h2>
    <div class="row">
      @for (club of demo().clubs; track club.id) {
        <button
          [matButton]="club.slug === slug() ? 'tonal' : 'outlined'"
          [attr.aria-pressed]="club.slug === slug()"
          (click)="slug.set(club.slug)"
        >
          {{ club.name }}
        </button>
      }
    </div>
    <div class="roles">
      @for (role of roles; track role.number) {
        <button class="link" (click)="signInAs(role.number)">
          <span class="badge">{{ role.number }}</span> {{ role.name }}
        </button>
      }
    </div>
  `,
  styles: `
    .roles {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
      gap: 4px 12px;
    }
    .link {
      display: flex;
      align-items: center;
      gap: 8px;
      min-height: 40px;
    }
    .badge {
      flex: none;
      justify-content: center;
      width: 14px;
    }
  `,
})
export class DemoRoles {
  readonly demo = input.required<NonNullable<Installation['demo']>>();

  protected readonly t = t;
  protected readonly roles = Object.entries(ROLE_NAMES).map(([number, name]) => ({
    number: Number(number),
    name: say(name),
  }));
  protected readonly slug = linkedSignal(() => this.demo().clubs[0]?.slug ?? '');
  private readonly api = inject(Api);
  private readonly arrival = inject(Arrival);
  private readonly feedback = inject(Feedback);

  protected signInAs(role: number): void {
    const { superadmin, password } = this.demo();
    const email = role === SUPERADMIN ? superadmin : demoAddress(this.slug(), role);
    void this.feedback.run(
      this.api
        .ask(auth.login, { email, password })
        .then((signedIn) => this.arrival.finish(signedIn, this.slug())),
    );
  }
}
