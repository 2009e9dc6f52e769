import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
  output,
} from '@angular/core';
import { MatIcon } from '@angular/material/icon';
import { WORDS } from '../core/texts';

const PAUSE_MS = 200;

@Component({
  selector: 'rm-search-box',
  imports: [MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-icon>search</mat-icon>
    <input
      #box
      type="search"
      maxlength="200"
      [placeholder]="label()"
      [attr.aria-label]="label()"
      [value]="value()"
      (input)="typed(box)"
    />
  `,
  styles: `
    :host {
      display: flex;
      flex: 1 1 180px;
      max-width: 360px;
      align-items: center;
      gap: 6px;
      height: 38px;
      padding: 0 12px;
      border: 1px solid var(--mat-sys-outline);
      border-radius: 20px;
      background: var(--mat-sys-surface);
      color: var(--rm-muted);
    }
    :host(:focus-within) {
      outline: 2px solid var(--mat-sys-primary);
      outline-offset: -1px;
    }
    input {
      flex: 1;
      width: 0;
      height: 100%;
      border: 0;
      outline: 0;
      background: none;
      color: var(--mat-sys-on-surface);
      font: inherit;
    }
  `,
})
export class SearchBox {
  readonly value = input('');
  readonly label = input(WORDS.search);
  readonly searched = output<string>();
  private timer?: number;

  constructor() {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  protected typed(box: HTMLInputElement): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.searched.emit(box.value), PAUSE_MS);
  }
}
