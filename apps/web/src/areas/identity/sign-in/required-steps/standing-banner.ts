import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { ROLE_NAMES } from '@remise/authz';
import { roles } from '@remise/contracts/identity/roles';
import { Api, problemOf } from '../../../../kit/core/api';
import { Session } from '../../../../kit/core/session';
import { clubUrl } from '../../../../kit/core/site';
import { filled, say, texts } from '../../../../kit/core/texts';

const t = texts({
  entered: {
    de: 'Sie sind als SuperAdmin in «{club}». Ihr Besuch wird protokolliert.',
    en: 'You have entered “{club}” as SuperAdmin. Your visit is logged.',
    fr: 'Vous êtes dans « {club} » en tant que SuperAdmin. Votre visite est consignée.',
  },
  viewing: {
    de: 'Ansicht als Rolle {role}. Sie können nichts ändern.',
    en: 'Viewing as role {role}. You cannot change anything.',
    fr: 'Vue du rôle {role}. Vous ne pouvez rien modifier.',
  },
  end: { de: 'Ansicht beenden', en: 'End the view', fr: 'Quitter la vue' },
});

/** Marks a SuperAdmin's visit, and the view as another role. */
@Component({
  selector: 'rm-standing-banner',
  imports: [MatButton, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'note warn row not-in-print', role: 'status' },
  template: `
    <mat-icon>{{ isViewing() ? 'visibility' : 'admin_panel_settings' }}</mat-icon>
    <span class="grow">{{ text() }} {{ refusal() }}</span>
    @if (isViewing()) {
      <button matButton="outlined" (click)="end()">{{ t.end }}</button>
    }
  `,
  styles: ':host { margin: -12px 0 12px; padding-block: 6px } span { flex-basis: 200px }',
})
export class StandingBanner {
  private readonly api = inject(Api);
  private readonly session = inject(Session);
  protected readonly t = t;
  protected readonly refusal = signal('');
  protected readonly isViewing = computed(() => this.session.membership.hold === 'view-as');
  protected readonly text = computed(() => {
    if (!this.isViewing()) return filled(t.entered, { club: this.session.club.name });
    const [role = 0] = this.session.membership.roles;
    const name = ROLE_NAMES[role];
    return filled(t.viewing, { role: name ? `${role} ${say(name)}` : role });
  });

  protected async end(): Promise<void> {
    await this.api.ask(roles.endViewAs, {}).then(
      () => location.assign(`${clubUrl(this.session.club.slug)}roles`),
      (error: unknown) => this.refusal.set(problemOf(error).detail),
    );
  }
}
