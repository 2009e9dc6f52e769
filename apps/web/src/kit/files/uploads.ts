import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { problemOf } from '../core/api';
import { guardUnsaved } from '../core/unsaved-work';
import { sentenceOf } from '../feedback/feedback';
import { FileDrop } from './file-drop';

export type SendFile = (file: File, progress: (share: number) => void) => Promise<unknown>;

interface Upload {
  readonly file: File;
  readonly share: number;
  readonly refusal?: string;
}

/** Sends files one after another, with progress. One that is refused stays listed with the reason. */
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
  private queue = Promise.resolve();

  constructor() {
    guardUnsaved(() => this.uploads().some(({ refusal }) => !refusal));
  }

  protected add(files: File[]): void {
    this.uploads.update((all) => [
      ...all.filter(({ refusal }) => !refusal),
      ...files.map((file) => ({ file, share: 0 })),
    ]);
    for (const file of files) this.queue = this.queue.then(() => this.transfer(file));
  }

  private async transfer(file: File): Promise<void> {
    const note = (change: Partial<Upload>): void =>
      this.uploads.update((all) =>
        all.map((upload) => (upload.file === file ? { ...upload, ...change } : upload)),
      );
    try {
      await this.send()(file, (share) => note({ share }));
      this.uploads.update((all) => all.filter((upload) => upload.file !== file));
    } catch (error) {
      note({ refusal: sentenceOf(problemOf(error)) });
    }
  }
}
