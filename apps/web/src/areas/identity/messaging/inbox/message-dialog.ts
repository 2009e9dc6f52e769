import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatDialogModule } from '@angular/material/dialog';
import { messages, type Message } from '@remise/contracts/identity/messages';
import { KIT, Screen, dialogData, fileSize } from '../../../../kit';
import { t } from '../texts';
import { WriteDialog } from './write-dialog';

@Component({
  imports: [KIT, MatDialogModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>{{ data.subject }}</h2>
    <mat-dialog-content>
      <div class="stack">
        <p class="muted">
          {{
            data.outgoing ? t.recipient + ': ' + data.recipientNames : data.senderName || 'Remise'
          }}
          · {{ data.createdAt | instant }}
        </p>
        <p class="prose">{{ data.text }}</p>
        @for (file of data.attachments; track file.id) {
          <div class="row">
            <mat-icon>attach_file</mat-icon>
            <a
              class="link grow"
              [href]="api.url(messages.file, { id: data.id, fileId: file.id })"
              [download]="file.name"
              >{{ file.name }}</a
            >
            <span class="muted">{{ fileSize(file.size) }}</span>
          </div>
        }
      </div>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton mat-dialog-close>{{ t.close }}</button>
      @if (!data.outgoing) {
        <button matButton mat-dialog-close (click)="markUnread()">{{ t.markUnread }}</button>
        @if (data.senderId && session.can('account.messages:create')) {
          <button matButton="tonal" mat-dialog-close (click)="reply()">{{ t.reply }}</button>
        }
      }
      @if (data.link) {
        <a matButton="filled" mat-dialog-close [routerLink]="data.link">{{ t.open }}</a>
      }
    </mat-dialog-actions>
  `,
})
export class MessageDialog extends Screen {
  readonly data = dialogData<Message>();
  protected readonly t = t;
  protected readonly messages = messages;
  protected readonly fileSize = fileSize;

  protected markUnread(): void {
    void this.feedback.run(this.api.call(messages.mark, { id: this.data.id, read: false }));
  }

  protected reply(): void {
    void this.dialogs.open(WriteDialog, this.data);
  }
}
