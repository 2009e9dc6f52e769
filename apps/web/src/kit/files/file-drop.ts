import {
  ChangeDetectionStrategy,
  Component,
  booleanAttribute,
  computed,
  input,
  output,
  signal,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { texts } from '../core/texts';

const t = texts({ drop: { de: 'oder hierher ziehen', en: 'or drop here', fr: 'ou déposer ici' } });

/** Takes files from a button or by dropping. On a phone, pictures can come from the camera. */
@Component({
  selector: 'rm-file-drop',
  imports: [MatButton, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'row wide not-in-print',
    '[class.over]': 'isOver()',
    '(dragover)': '$event.preventDefault(); isOver.set(true)',
    '(dragleave)': 'isOver.set(false)',
    '(drop)': '$event.preventDefault(); take($event.dataTransfer?.files)',
  },
  template: `
    <input
      #chooser
      hidden
      type="file"
      [multiple]="!single()"
      [accept]="accepted()"
      (change)="take(chooser.files); chooser.value = ''"
    />
    <button matButton="tonal" type="button" (click)="chooser.click()">
      <mat-icon>{{ accept() === 'image/*' ? 'add_a_photo' : 'upload' }}</mat-icon>{{ label() }}
    </button>
    <span class="muted not-on-phone">{{ t.drop }}</span>
  `,
  styles: `
    :host {
      justify-content: center;
      padding: 14px;
      border: 1px dashed var(--mat-sys-outline);
      border-radius: 12px;
    }
    :host(.over) {
      background: var(--mat-sys-primary-container);
    }
  `,
})
export class FileDrop {
  readonly label = input.required<string>();
  readonly accept = input('');
  readonly single = input(false, { transform: booleanAttribute });
  readonly chosen = output<File[]>();

  protected readonly t = t;
  /** Windows and Linux do not count HEIC among the pictures. */
  protected readonly accepted = computed(() => this.accept().replace('image/*', '$&,.heic,.heif'));
  protected readonly isOver = signal(false);

  protected take(files: FileList | null | undefined): void {
    this.isOver.set(false);
    if (files?.length) this.chosen.emit([...files].slice(0, this.single() ? 1 : undefined));
  }
}
