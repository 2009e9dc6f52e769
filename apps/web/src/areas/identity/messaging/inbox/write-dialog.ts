import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import {
  SMS_RIGHT,
  drafts,
  messages,
  type Message,
  type Sent,
} from '@remise/contracts/identity/messages';
import { KIT, Screen, dialogData, filled, formOf } from '../../../../kit';
import { AudienceFields, NOBODY } from '../audience-fields';
import { DraftFiles } from '../draft-files';
import { reportSent } from '../report-sent';
import { t } from '../texts';

@Component({
  imports: [KIT, AudienceFields, DraftFiles],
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
      @if (mayAttach) {
        <rm-draft-files [form]="form" />
      }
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
  protected readonly mayAttach = this.session.can(drafts.create);
  private readonly files = viewChild(DraftFiles);
  protected readonly form = formOf({
    ...NOBODY,
    userIds: this.data?.senderId ? [this.data.senderId] : [],
    subject: this.data ? this.data.subject.replace(/^(Re: )?/, 'Re: ').slice(0, 200) : '',
    text: '',
    bySms: false,
  });

  readonly save = async (): Promise<void> => {
    const send = (filesOf?: string): Promise<Sent> =>
      this.api.call(messages.send, { ...this.form.getRawValue(), filesOf });
    const files = this.files();
    const sent = files?.listed().length
      ? await files.save(
          async (draft) =>
            draft ?? this.api.call(drafts.create, { subject: this.form.value.subject }),
          ({ id }) => send(id),
        )
      : await send();
    reportSent(this.feedback, filled(t.sent, { recipients: sent.recipients }), sent);
  };
}
