import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { formatInstant } from '@remise/contracts';
import { auth } from '@remise/contracts/identity/auth';
import {
  MAIL_STATUS_NAMES,
  mails,
  type Mail,
  type MailStatus,
} from '@remise/contracts/identity/mail';
import { sms } from '@remise/contracts/identity/sms';
import {
  KIT,
  Screen,
  choicesOf,
  listOf,
  load,
  queryParam,
  say,
  texts,
  type Column,
} from '../../../../kit';
import type { PageSpec } from '../../../../kit/core/area';
import { t as shared } from '../../messaging/texts';

const TONES = {
  held: 'warn',
  queued: 'info',
  sent: 'good',
  failed: 'bad',
  'no-address': '',
  outdated: '',
};

const t = {
  ...shared,
  ...texts({
    empty: {
      de: 'Noch nichts versendet. Nachrichten und Erinnerungen erscheinen hier, sobald Remise sie verschickt.',
      en: 'Nothing has been sent yet. Messages and reminders appear here as soon as Remise sends them.',
      fr: 'Rien n’a encore été envoyé. Messages et rappels figurent ici dès que Remise les envoie.',
    },
    queued: { de: 'Erneut eingereiht', en: 'Queued again', fr: 'Remis en attente' },
    resend: { de: 'Erneut senden', en: 'Send again', fr: 'Renvoyer' },
  }),
};

/** The log of mail or of SMS, the club's or one's own, as the tab's declaration says. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (isHeld()) {
      <p class="note warn">{{ isSms ? t.noProvider : t.noServer }}</p>
    }
    <rm-list noHistory [source]="list" [columns]="columns" [empty]="t.empty">
      <rm-filter [label]="t.status" [param]="status" [choices]="choices" />
      <ng-template rmCell="status" [of]="list" let-mail>
        <span class="badge" [class]="tones[mail.status]">{{ statuses[mail.status] | say }}</span>
        <div class="muted small">{{ mail.error }}</div>
      </ng-template>
      <ng-template rmCell="actions" [of]="list" let-mail>
        @if (!isMine && mail.resendable) {
          <button matButton (click)="feedback.run(api.call(log.resend, { id: mail.id }), t.queued)">
            {{ t.resend }}
          </button>
        }
      </ng-template>
    </rm-list>
  `,
})
export class OutgoingTab extends Screen {
  private readonly tab = inject(ActivatedRoute).routeConfig?.data?.['page'] as PageSpec;
  protected readonly t = t;
  protected readonly isSms = this.tab.path === 'sms';
  protected readonly isMine = this.tab.access !== 'logs:view';
  protected readonly log = this.isSms ? sms : mails;
  protected readonly statuses = MAIL_STATUS_NAMES;
  protected readonly tones = TONES;
  protected readonly choices = choicesOf(MAIL_STATUS_NAMES);
  protected readonly status = queryParam('status', '');
  private readonly installation = load(auth.installation, () => ({}));
  protected readonly list = listOf(this.isMine ? this.log.mine : this.log.list, () => ({
    status: (this.status() || undefined) as MailStatus | undefined,
  }));
  protected readonly isHeld = computed(() =>
    this.isSms
      ? this.list.value()?.items.some(({ status }) => status === 'held')
      : this.installation.value()?.sendsMail === false,
  );
  protected readonly columns: Column<Mail>[] = [
    { label: t.subject, sort: 'subject', value: ({ subject }) => subject },
    {
      label: t.recipient,
      value: ({ recipientName, address }) => [recipientName, address].filter(Boolean).join(', '),
    },
    {
      label: t.day,
      sort: 'createdAt',
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
    {
      label: t.status,
      sort: 'status',
      cell: 'status',
      value: ({ status }) => say(MAIL_STATUS_NAMES[status]),
    },
  ];
}
