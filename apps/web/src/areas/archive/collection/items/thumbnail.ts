import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { ItemSummary } from '@remise/contracts/archive/items';
import { KIT } from '../../../../kit';
import { ArchiveAccess } from './archive-access';

const ICONS = { photo: 'photo', plan: 'architecture', document: 'description', object: 'museum' };

/** An item's picture, or a sign for its kind. The parent gives it its size. */
@Component({
  selector: 'rm-thumbnail',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (item().file?.hasThumbnail) {
      <img loading="lazy" alt="" [src]="access.url(item(), 'thumbnail')" />
    } @else {
      <mat-icon>{{ icon() }}</mat-icon>
    }
  `,
  styles: `
    :host {
      display: grid;
      flex: none;
      place-items: center;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      overflow: hidden;
      background: var(--mat-sys-surface-container);
      color: var(--rm-muted);
    }
    img {
      width: 100%;
      height: 100%;
      object-fit: cover;
    }
  `,
})
export class Thumbnail {
  readonly item = input.required<ItemSummary>();
  protected readonly access = inject(ArchiveAccess);
  protected readonly icon = computed(() =>
    this.item().level === 'item' ? ICONS[this.item().kind] : 'inventory_2',
  );
}
