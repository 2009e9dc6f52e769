import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import type { StoredRecord } from '@remise/contracts';
import { Session } from '../core/session';
import { WORDS } from '../core/texts';
import { Feedback, type Lifecycle } from '../feedback/feedback';

/** Deactivates or restores the record of a page, for someone who may. */
@Component({
  selector: 'rm-lifecycle-button',
  imports: [MatButton, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let step = record().active ? 'deactivate' : 'restore';
    @if (session.can(lifecycle()[step], record())) {
      <button
        matButton
        [attr.aria-label]="words[step]"
        (click)="feedback.toggle(lifecycle(), record())"
      >
        <mat-icon>{{ record().active ? 'delete' : 'restore_from_trash' }}</mat-icon>
        <span [class.not-on-phone]="record().active">{{ words[step] }}</span>
      </button>
    }
  `,
  styles: '@media (width < 700px) { button { min-width: 0; padding-right: 4px } }',
})
export class LifecycleButton {
  readonly record = input.required<StoredRecord>();
  readonly lifecycle = input.required<Lifecycle>();

  protected readonly words = WORDS;
  protected readonly session = inject(Session);
  protected readonly feedback = inject(Feedback);
}
