import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { KIT, WORDS, dialogData, texts } from '../../kit';

const t = texts({
  copy: { de: 'Kopieren', en: 'Copy', fr: 'Copier' },
  copied: { de: 'Kopiert', en: 'Copied', fr: 'Copié' },
});

/** Shows what cannot be shown again: an invitation link, an API token or recovery codes. */
@Component({
  imports: [KIT, MatDialogModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>{{ data.heading }}</h2>
    <mat-dialog-content>
      <p>{{ data.text }}</p>
      <code class="note prose">{{ data.secret }}</code>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton="tonal" (click)="isCopied.set(clipboard.copy(data.secret))">
        <mat-icon>{{ isCopied() ? 'check' : 'content_copy' }}</mat-icon>{{
          isCopied() ? t.copied : t.copy
        }}
      </button>
      <button matButton="filled" mat-dialog-close>{{ t.close }}</button>
    </mat-dialog-actions>
  `,
  styles: 'code { margin-top: 12px; overflow-wrap: anywhere; user-select: all }',
})
export class SecretDialog {
  readonly data = dialogData<{ heading: string; text: string; secret: string }>();
  protected readonly t = { ...WORDS, ...t };
  protected readonly clipboard = inject(Clipboard);
  protected readonly isCopied = signal(false);

  constructor() {
    inject(MatDialogRef).disableClose = true;
  }
}
