import {
  ChangeDetectionStrategy,
  Component,
  input,
  linkedSignal,
  signal,
  type OnDestroy,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { MatProgressBar } from '@angular/material/progress-bar';
import { drafts, type Draft } from '@remise/contracts/identity/messages';
import { KIT, Screen, fileSize, problemOf, refusalAt, sentenceOf } from '../../../kit';
import { t } from './texts';

/** A file that the draft has, or one that waits in the browser. */
interface Listed {
  readonly name: string;
  readonly size: number;
  readonly url: string;
  readonly id?: string;
  readonly file?: File;
}

/**
 * The attachments of a mail or message. They go to the server when the form is saved, so a failed
 * upload fails the save, and "Cancel" leaves nothing behind.
 */
@Component({
  selector: 'rm-draft-files',
  imports: [KIT, MatProgressBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'wide stack tight' },
  template: `
    @for (item of listed(); track item.url) {
      <div class="row">
        <a class="link grow" [href]="item.url" [download]="item.name">{{ item.name }}</a>
        <span class="muted">{{ fileSize(item.size) }}</span>
        <button
          matIconButton
          type="button"
          [disabled]="!!progress()"
          [attr.aria-label]="t.remove + ': ' + item.name"
          (click)="remove(item)"
        >
          <mat-icon>close</mat-icon>
        </button>
      </div>
      @if (progress()?.item === item) {
        <mat-progress-bar [value]="(progress()?.share ?? 0) * 100" [attr.aria-label]="item.name" />
      }
    }
    <rm-file-drop [label]="t.attach" (chosen)="add($event)" />
  `,
})
export class DraftFiles extends Screen implements OnDestroy {
  readonly form = input.required<AbstractControl>();
  readonly stored = input<Draft>();

  protected readonly t = t;
  protected readonly fileSize = fileSize;
  protected readonly progress = signal<{ item: Listed; share: number } | undefined>(undefined);
  readonly listed = linkedSignal(() => {
    const { id = '', attachments = [] } = this.stored() ?? {};
    return attachments.map((file): Listed => ({
      ...file,
      url: this.api.url(drafts.file, { id, fileId: file.id }),
    }));
  });
  /** The draft as the last step left it. */
  private draft?: Draft;
  private isKept = false;

  /**
   * Brings the listed files into the draft that `write` saves, and hands it to `use`. After a failure
   * it goes on where it stopped.
   */
  async save<Result>(
    write: (draft?: Draft) => Promise<Draft>,
    use: (draft: Draft) => Result | Promise<Result>,
  ): Promise<Result> {
    let draft = (this.draft = await write(this.draft ?? this.stored()));
    for (const { id: fileId } of draft.attachments) {
      if (!this.listed().some(({ id }) => id === fileId))
        draft = this.draft = await this.api.call(drafts.detach, { id: draft.id, fileId });
    }
    for (let item = this.nextWaiting(); item?.file; item = this.nextWaiting())
      draft = this.draft = await this.upload(draft, item, item.file);
    const result = await use(draft);
    this.isKept = true;
    return result;
  }

  /** A draft that a failed save began is discarded with its form. */
  ngOnDestroy(): void {
    for (const { url } of this.listed()) URL.revokeObjectURL(url);
    if (this.draft && !this.stored() && !this.isKept)
      this.api.call(drafts.deactivate, { id: this.draft.id }).catch(problemOf);
  }

  protected add(files: File[]): void {
    const added = files.map((file) => ({
      name: file.name,
      size: file.size,
      url: URL.createObjectURL(file),
      file,
    }));
    this.listed.update((all) => [...all, ...added]);
    this.form().markAsDirty();
  }

  protected remove(item: Listed): void {
    this.listed.update((all) => all.filter((other) => other !== item));
    this.form().markAsDirty();
  }

  private nextWaiting(): Listed | undefined {
    return this.listed().find(({ id }) => !id);
  }

  private async upload({ id }: Draft, item: Listed, file: File): Promise<Draft> {
    this.progress.set({ item, share: 0 });
    try {
      const draft = await this.api.upload(drafts.attach, { id }, file, (share) =>
        this.progress.set({ item, share }),
      );
      const arrived = { ...item, id: draft.attachments.at(-1)?.id };
      this.listed.update((all) => all.map((other) => (other === item ? arrived : other)));
      return draft;
    } catch (error) {
      throw refusalAt('attachments', `${file.name}: ${sentenceOf(problemOf(error))}`);
    } finally {
      this.progress.set(undefined);
    }
  }
}
