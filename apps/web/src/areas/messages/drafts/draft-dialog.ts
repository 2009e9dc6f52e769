import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { drafts, type Draft } from '@remise/contracts/identity/messages';
import { KIT, Screen, dialogData, fileSize, formOf, type SendFile } from '../../../kit';
import { AudienceFields, NOBODY } from '../audience-fields';
import { t } from '../texts';

@Component({
  imports: [KIT, AudienceFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="data?.subject || t.newDraft"
      [action]="t.saveDraft"
      [form]="form"
      [save]="save"
    >
      <rm-audience-fields [controls]="form.controls" [pickers]="drafts" [known]="known" />
      <rm-text
        class="wide"
        [control]="form.controls.addresses"
        [label]="t.addresses"
        [hint]="t.addressesHint"
      />
      <rm-text class="wide" [control]="form.controls.subject" [label]="t.subject" />
      <rm-prose class="wide" rows="6" [control]="form.controls.text" [label]="t.text" />
      <div class="wide stack tight">
        @if (draft(); as draft) {
          @for (file of draft.attachments; track file.id) {
            <div class="row">
              <a
                class="link grow"
                [href]="api.url(drafts.file, { id: draft.id, fileId: file.id })"
                [download]="file.name"
                >{{ file.name }}</a
              >
              <span class="muted">{{ fileSize(file.size) }}</span>
              <button
                matIconButton
                type="button"
                [attr.aria-label]="t.remove + ': ' + file.name"
                (click)="detach(draft.id, file.id)"
              >
                <mat-icon>close</mat-icon>
              </button>
            </div>
          }
        }
        <rm-uploads [label]="t.attach" [send]="attach" />
      </div>
    </rm-form-dialog>
  `,
})
export class DraftDialog extends Screen {
  readonly data = dialogData<Draft | undefined>();
  protected readonly t = t;
  protected readonly drafts = drafts;
  protected readonly fileSize = fileSize;
  protected readonly draft = signal(this.data);
  protected readonly known = [...(this.data?.people ?? []), ...(this.data?.groups ?? [])];
  protected readonly form = formOf(
    { ...NOBODY, addresses: '', subject: '', text: '' },
    this.data && { ...this.data, addresses: this.data.addresses.join(', ') },
  );
  /** Each step raises the draft's version, so they take turns. */
  private lastStep: Promise<unknown> = Promise.resolve();

  readonly save = (): Promise<Draft> =>
    this.inTurn((draft) => {
      const { addresses, ...rest } = this.form.getRawValue();
      const values = { ...rest, addresses: addresses.split(/[\s,;]+/).filter(Boolean) };
      return this.api.save(drafts, draft, values);
    });

  protected readonly attach: SendFile = async (file, progress) => {
    const { id } = await this.inTurn(async (draft) => draft ?? this.api.call(drafts.create, {}));
    return this.inTurn(() => this.api.upload(drafts.attach, { id }, file, progress));
  };

  protected detach(id: string, fileId: string): void {
    void this.feedback.run(this.inTurn(() => this.api.call(drafts.detach, { id, fileId })));
  }

  private inTurn(step: (draft: Draft | undefined) => Promise<Draft>): Promise<Draft> {
    const done = this.lastStep.then(async () => {
      const draft = await step(this.draft());
      this.draft.set(draft);
      return draft;
    });
    this.lastStep = done.catch(() => undefined);
    return done;
  }
}
