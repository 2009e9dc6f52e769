import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  effect,
  inject,
  output,
} from '@angular/core';
import { messages } from '@remise/contracts/identity/messages';
import { load } from '../../../kit/core/load';

const EVERY_MS = 60_000;

/** The number on the account button. The shell defers it, so it is no part of the first load. */
@Component({
  selector: 'rm-unread-count',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (unread.value()?.count; as count) {
      <span aria-hidden="true">{{ count > 99 ? '99+' : count }}</span>
    }
  `,
  styles: `
    span {
      position: absolute;
      top: 0;
      right: 0;
      min-width: 18px;
      padding: 0 4px;
      box-sizing: border-box;
      border-radius: 9px;
      background: var(--mat-sys-error);
      color: var(--mat-sys-on-error);
      font-size: 11px;
      line-height: 18px;
      text-align: center;
      pointer-events: none;
    }
  `,
})
export class UnreadCount {
  readonly counted = output<number>();
  protected readonly unread = load(messages.unread, () => ({}));

  constructor() {
    effect(() => this.counted.emit(this.unread.value()?.count ?? 0));
    const timer = setInterval(() => {
      if (!document.hidden) this.unread.reload();
    }, EVERY_MS);
    inject(DestroyRef).onDestroy(() => clearInterval(timer));
  }
}
