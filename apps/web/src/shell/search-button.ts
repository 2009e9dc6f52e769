import { ChangeDetectionStrategy, Component, Injector, inject } from '@angular/core';
import { MatIcon } from '@angular/material/icon';
import { texts } from '../kit/core/texts';

const t = texts({
  label: { de: 'Überall suchen', en: 'Search everywhere', fr: 'Rechercher partout' },
});

@Component({
  selector: 'rm-search-button',
  imports: [MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:keydown.control.k)': '$event.preventDefault(); open()' },
  template: `
    <button aria-keyshortcuts="Control+K" [attr.aria-label]="t.label" (click)="open()">
      <mat-icon>search</mat-icon><span class="not-on-phone">{{ t.label }}</span>
    </button>
  `,
  styles: `
    button {
      display: flex;
      align-items: center;
      gap: 8px;
      height: 40px;
      padding: 0 8px;
      border: 0;
      border-radius: 20px;
      background: none;
      color: var(--rm-muted);
      font: inherit;
      cursor: pointer;
    }
    @media (width >= 700px) {
      button {
        width: 240px;
        padding: 0 12px;
        background: var(--mat-sys-surface-container);
      }
    }
  `,
})
export class SearchButton {
  protected readonly t = t;
  private readonly injector = inject(Injector);

  protected async open(): Promise<void> {
    const [{ Dialogs }, { SearchDialog }] = await Promise.all([
      import('../kit/feedback/dialogs'),
      import('./search-dialog'),
    ]);
    await this.injector.get(Dialogs).open(SearchDialog, undefined);
  }
}
