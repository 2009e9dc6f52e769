import { ChangeDetectionStrategy, Component } from '@angular/core';
import { SMS_RIGHT, messages, type Message } from '@remise/contracts/identity/messages';
import { KIT, Screen, dialogData, filled, formOf } from '../../../kit';
import { AudienceFields, NOBODY } from '../audience-fields';
import { t } from '../texts';

@Component({
  imports: [KIT, AudienceFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="data ? t.reply : t.write"
      [action]="t.send"
      [form]="form"
      [save]="save"
    >
      @if (data) {
        <p class="wide">{{ t.recipient }}: {{ data.senderName }}</p>
      } @else {
        <rm-audience-fields [controls]="form.controls" [pickers]="messages" />
      }
      <rm-text class="wide" required [control]="form.controls.subject" [label]="t.subject" />
      <rm-prose class="wide" rows="6" [control]="form.controls.text" [label]="t.text" />
      @if (maySms) {
        <rm-check class="wide" [control]="form.controls.bySms" [label]="t.bySms" />
      }
    </rm-form-dialog>
  `,
})
export class WriteDialog extends Screen {
  /** The message that is being answered. */
  readonly data = dialogData<Message | undefined>();
  protected readonly t = t;
  protected readonly messages = messages;
  protected readonly maySms = this.session.can(SMS_RIGHT);
  protected readonly form = formOf({
    ...NOBODY,
    userIds: this.data?.senderId ? [this.data.senderId] : [],
    subject: this.data ? this.data.subject.replace(/^(Re: )?/, 'Re: ').slice(0, 200) : '',
    text: '',
    bySms: false,
  });

  readonly save = async (): Promise<void> => {
    this.feedback.tell(filled(t.sent, await this.api.call(messages.send, this.form.getRawValue())));
  };
}
