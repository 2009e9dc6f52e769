import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { problemOf } from '../core/api';
import { UnsavedWork } from '../core/unsaved-work';
import { Feedback, sentenceOf } from '../feedback/feedback';
import { FormUploads } from '../form/form-uploads';
import { FileDrop } from './file-drop';

/** Called for each file as soon as it is chosen, so it reads its target before its first `await`. */
export type SendFile = (file: File, progress: (share: number) => void) => Promise<unknown>;

interface Upload {
  readonly file: File;
  readonly share: number;
  readonly refusal?: string;
}

/**
 * Sends files with progress. One that is refused stays listed with the reason. They go on when the
 * person moves to another page, and a form around this waits for them.
 */
@Component({
  selector: 'rm-uploads',
  imports: [FileDrop, MatProgressBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <rm-file-drop [label]="label()" [accept]="accept()" (chosen)="add($event)" />
    @for (upload of uploads(); track upload.file) {
      @if (upload.refusal) {
        <p class="note bad" role="alert">{{ upload.file.name }}: {{ upload.refusal }}</p>
      } @else {
        <span class="small">{{ upload.file.name }}</span>
        <mat-progress-bar [value]="upload.share * 100" [attr.aria-label]="upload.file.name" />
      }
    }
  `,
})
export class Uploads {
  readonly label = input.required<string>();
  readonly accept = input('');
  readonly send = input.required<SendFile>();

  protected readonly uploads = signal<readonly Upload[]>([]);
  private readonly form = inject(FormUploads, { optional: true });
  private readonly unsaved = inject(UnsavedWork);
  private readonly feedback = inject(Feedback);
  private readonly lifetime = inject(DestroyRef);

  protected add(files: File[]): void {
    this.uploads.update((all) => [
      ...all.filter(({ refusal }) => !refusal),
      ...files.map((file) => ({ file, share: 0 })),
    ]);
    for (const file of files) {
      const arrives = this.unsaved.during(this.transfer(file));
      this.form?.add(arrives);
    }
  }

  private async transfer(file: File): Promise<boolean> {
    const note = (change: Partial<Upload>): void =>
      this.uploads.update((all) =>
        all.map((upload) => (upload.file === file ? { ...upload, ...change } : upload)),
      );
    try {
      await this.send()(file, (share) => note({ share }));
      this.uploads.update((all) => all.filter((upload) => upload.file !== file));
      return true;
    } catch (error) {
      const refusal = sentenceOf(problemOf(error));
      if (this.lifetime.destroyed) this.feedback.warn(`${file.name}: ${refusal}`);
      else note({ refusal });
      return false;
    }
  }
}
