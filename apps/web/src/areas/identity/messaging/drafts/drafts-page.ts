import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatInstant } from '@remise/contracts';
import { drafts, type Draft } from '@remise/contracts/identity/messages';
import { KIT, Screen, filled, listOf, versionOf, type Column } from '../../../../kit';
import { reportSent } from '../report-sent';
import { t } from '../texts';
import { DraftDialog } from './draft-dialog';

const recipientsOf = ({ people, groups, runId, addresses }: Draft): string =>
  [
    ...[...groups, ...people].map(({ name }) => name),
    ...(runId ? [t.crew] : []),
    ...addresses,
  ].join(', ');

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(drafts.create)) {
        <button actions matButton="filled" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.newDraft }}
        </button>
      }
      <rm-held-mail-note />
      <rm-list
        [source]="list"
        [columns]="columns"
        [lifecycle]="drafts"
        [empty]="t.noDrafts"
        [open]="edit"
      >
        <ng-template rmCell="actions" [of]="list" let-draft>
          @if (draft.active && session.can(drafts.send)) {
            <button matButton="tonal" (click)="send(draft)">{{ t.send }}</button>
          }
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class DraftsPage extends Screen {
  protected readonly t = t;
  protected readonly drafts = drafts;
  protected readonly list = listOf(drafts.list);
  protected readonly columns: Column<Draft>[] = [
    { label: t.subject, value: ({ subject }) => subject || t.noSubject },
    { label: t.recipient, value: recipientsOf },
    {
      label: t.attachments,
      value: ({ attachments }) => attachments.map(({ name }) => name).join(', '),
    },
    {
      label: t.status,
      value: ({ active, sentAt }) => (active ? t.draft : sentAt ? t.wasSent : t.discarded),
    },
    {
      label: t.day,
      sort: 'updatedAt',
      minor: true,
      value: ({ updatedAt }) => formatInstant(updatedAt, this.session.club.timeZone),
    },
  ];

  protected readonly edit = (draft?: Draft): Promise<unknown> =>
    this.dialogs.open(DraftDialog, draft, 720);

  protected async send(draft: Draft): Promise<void> {
    const heading = filled(t.sendNow, { subject: draft.subject });
    if (
      !(await this.dialogs.confirm({
        heading,
        text: `${t.recipient}: ${recipientsOf(draft)}`,
        action: t.send,
      }))
    )
      return;
    const result = await this.feedback.run(this.api.call(drafts.send, versionOf(draft)));
    if (result)
      reportSent(this.feedback, filled(t.sent, { recipients: result.recipients }), result);
  }
}
