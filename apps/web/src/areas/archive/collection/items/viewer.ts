import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { Item } from '@remise/contracts/archive/items';
import { KIT } from '../../../../kit';
import { ArchiveAccess } from './archive-access';
import { t } from './texts';

@Component({
  selector: 'rm-viewer',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card' },
  template: `
    @if (item().file?.hasThumbnail) {
      <a target="_blank" [href]="original()"
        ><img [src]="access.url(item(), 'preview')" [alt]="item().title"
      /></a>
    } @else if (showsPdf()) {
      <iframe [src]="frameUrl()" [title]="item().title"></iframe>
    } @else if (item().file; as file) {
      <rm-empty icon="description" [text]="t.noPreview">
        <a matButton="tonal" target="_blank" [href]="original()">{{ file.name }}</a>
      </rm-empty>
    } @else {
      <rm-empty icon="hide_image" [text]="t.noFile" />
    }
  `,
  styles: `
    :host {
      display: block;
      overflow: hidden;
      padding: 0;
    }
    img {
      display: block;
      width: 100%;
      max-height: 74vh;
      background: var(--mat-sys-surface-container);
      object-fit: contain;
    }
    iframe {
      display: block;
      width: 100%;
      height: 74vh;
      border: 0;
    }
  `,
})
export class Viewer {
  readonly item = input.required<Item>();

  protected readonly t = t;
  protected readonly access = inject(ArchiveAccess);
  private readonly sanitizer = inject(DomSanitizer);
  protected readonly original = computed(() => this.access.url(this.item()));
  /** A browser without a viewer, as on many phones, would save the file instead. */
  protected readonly showsPdf = computed(
    () => this.item().file?.mediaType === 'application/pdf' && navigator.pdfViewerEnabled,
  );
  /** Our own route, and no text of a user's. The fragment gives the page the viewer's whole width. */
  protected readonly frameUrl = computed(() =>
    this.sanitizer.bypassSecurityTrustResourceUrl(`${this.original()}#navpanes=0&view=FitH`),
  );
}
