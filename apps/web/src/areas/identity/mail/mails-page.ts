import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatInstant, type Text } from '@remise/contracts';
import { auth } from '@remise/contracts/identity/auth';
import { mails, type Mail, type MailStatus } from '@remise/contracts/identity/mail';
import {
  KIT,
  Screen,
  WORDS,
  choicesOf,
  listOf,
  load,
  queryParam,
  say,
  texts,
  type Column,
} from '../../../kit';

const STATUSES: Record<MailStatus, Text & { tone: string }> = {
  held: { tone: 'warn', de: 'Zurückgehalten', en: 'Held', fr: 'Retenu' },
  queued: { tone: 'info', de: 'Wartet', en: 'Queued', fr: 'En attente' },
  sent: { tone: 'good', de: 'Versendet', en: 'Sent', fr: 'Envoyé' },
  failed: { tone: 'bad', de: 'Fehlgeschlagen', en: 'Failed', fr: 'Échec' },
  'no-address': { tone: '', de: 'Keine Adresse', en: 'No address', fr: 'Sans adresse' },
};

const t = {
  ...WORDS,
  ...texts({
    noServer: {
      de: 'Für diese Installation ist kein Mailserver eingerichtet. E-Mails werden zurückgehalten und nicht versendet.',
      en: 'This installation has no mail server. Mail is held, and not sent.',
      fr: 'Cette installation n’a pas de serveur de messagerie. Les e-mails sont retenus, et non envoyés.',
    },
    empty: {
      de: 'Der Verein hat keine solchen E-Mails.',
      en: 'The club has no such mail.',
      fr: 'L’association n’a pas de tels e-mails.',
    },
    subject: { de: 'Betreff', en: 'Subject', fr: 'Objet' },
    recipient: { de: 'An', en: 'To', fr: 'À' },
  }),
};

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (installation.value()?.sendsMail === false) {
        <p class="note warn">{{ t.noServer }}</p>
      }
      <rm-list [source]="list" [columns]="columns" [empty]="t.empty">
        <rm-filter [label]="t.status" [param]="status" [choices]="choices" />
        <ng-template rmCell="status" [of]="list" let-mail>
          <span class="badge" [class]="statuses[mail.status].tone">{{
            statuses[mail.status] | say
          }}</span>
          <div class="muted small">{{ mail.error }}</div>
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class MailsPage extends Screen {
  protected readonly t = t;
  protected readonly statuses = STATUSES;
  protected readonly choices = choicesOf(STATUSES);
  protected readonly status = queryParam('status', '');
  protected readonly installation = load(auth.installation, () => ({}));
  protected readonly list = listOf(mails.list, () => ({
    status: (this.status() || undefined) as MailStatus | undefined,
  }));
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
      value: ({ status }) => say(STATUSES[status]),
    },
  ];
}
