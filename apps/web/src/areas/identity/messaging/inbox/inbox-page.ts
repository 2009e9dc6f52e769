import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { formatInstant } from '@remise/contracts';
import { messages, type Message } from '@remise/contracts/identity/messages';
import { KIT, Screen, listOf, problemOf, queryParam, type Column } from '../../../../kit';
import { t } from '../texts';
import { MessageDialog } from './message-dialog';
import { WriteDialog } from './write-dialog';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <button actions matButton (click)="feedback.run(api.call(messages.markAll, {}))">
        <mat-icon>done_all</mat-icon>{{ t.markAll }}
      </button>
      @if (session.can(messages.send)) {
        <button actions matButton="filled" (click)="write()">
          <mat-icon>edit</mat-icon>{{ t.write }}
        </button>
      }
      <rm-list
        noHistory
        [source]="list"
        [columns]="columns()"
        [lifecycle]="messages"
        [empty]="t.noMessages"
        [open]="read"
      >
        <rm-filter [label]="t.show" [param]="box" [choices]="boxes" />
        <ng-template rmCell="subject" [of]="list" let-message>
          <span [style.font-weight]="message.readAt ? 400 : 700">{{ message.subject }}</span>
          @if (message.attachments.length > 0) {
            &ngsp;<span class="badge">{{ t.attachments }}: {{ message.attachments.length }}</span>
          }
          @if (!message.readAt) {
            &ngsp;<span class="badge info">{{ t.unread }}</span>
          }
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class InboxPage extends Screen {
  protected readonly t = t;
  protected readonly messages = messages;
  protected readonly boxes = [
    { id: 'unread', name: t.unread },
    { id: 'sent', name: t.sentBox },
  ];
  protected readonly box = queryParam('box', 'inbox');
  protected readonly list = listOf(messages.list, () => ({
    box: this.box() as 'inbox' | 'unread' | 'sent',
  }));
  protected readonly columns = computed((): Column<Message>[] => [
    { label: t.subject, cell: 'subject', value: ({ subject }) => subject },
    this.box() === 'sent'
      ? { label: t.recipient, value: ({ recipientNames }) => recipientNames }
      : { label: t.from, value: ({ senderName }) => senderName || 'Remise' },
    {
      label: t.day,
      sort: 'createdAt',
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
  ]);

  protected write(): void {
    void this.dialogs.open(WriteDialog, undefined);
  }

  protected readonly read = (message: Message): Promise<unknown> => {
    // In read-only mode the mark is refused, and the message can be read all the same.
    if (!message.readAt)
      this.api.call(messages.mark, { id: message.id, read: true }).catch(problemOf);
    return this.dialogs.open(MessageDialog, message);
  };
}
