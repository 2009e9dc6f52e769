import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Router } from '@angular/router';
import {
  ITEM_KIND_NAMES,
  LEVEL_NAMES,
  archiveItems,
  type ItemSummary,
} from '@remise/contracts/archive/items';
import {
  KIT,
  Screen,
  listOf,
  load,
  queryParam,
  say,
  type Column,
  type SendFile,
} from '../../../../kit';
import { ArchiveAccess } from './archive-access';
import { ItemDialog } from './item-dialog';
import { t } from './texts';
import { Thumbnail } from './thumbnail';

/** The archive plan, one level at a time. A search looks through all levels. */
@Component({
  imports: [KIT, Thumbnail],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(items.create)) {
        <button actions matButton="filled" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <nav class="row" [attr.aria-label]="t.wholeArchive">
        <a class="link" routerLink=".">{{ t.wholeArchive }}</a>
        @for (step of trail(); track step.id) {
          <mat-icon class="muted">chevron_right</mat-icon>
          <a class="link" routerLink="." [queryParams]="{ in: step.id }">{{ step.name }}</a>
        }
        @if (holder.value(); as item) {
          <a
            matIconButton
            [routerLink]="link(item)"
            [attr.aria-label]="t.describe"
            [matTooltip]="t.describe"
            ><mat-icon>info</mat-icon></a
          >
        }
      </nav>
      @if (session.can(items.upload)) {
        <rm-uploads [label]="t.upload" [send]="send" />
      }
      <rm-list
        importsAs="archive"
        [source]="list"
        [columns]="columns"
        [open]="open"
        [lifecycle]="items"
        [offersInactive]="session.can(items.restore)"
        [empty]="t.empty"
      >
        <ng-template rmCell="title" [of]="list" let-item>
          <span class="title"><rm-thumbnail [item]="item" />{{ item.title }}</span>
        </ng-template>
      </rm-list>
    </rm-page>
  `,
  styles: `
    nav {
      min-height: 40px;
      gap: 2px;
    }
    .title {
      display: flex;
      align-items: center;
      gap: 12px;
    }
    rm-thumbnail {
      width: 52px;
      height: 38px;
      border-radius: 6px;
    }
  `,
})
export class ItemsPage extends Screen {
  private readonly router = inject(Router);
  private readonly access = inject(ArchiveAccess);
  private readonly parentId = queryParam('in', '');
  private readonly searched = queryParam('q', '');

  protected readonly t = t;
  protected readonly items = archiveItems;
  protected readonly holder = load(archiveItems.get, () =>
    this.parentId() ? { id: this.parentId() } : undefined,
  );
  protected readonly trail = computed(() => {
    const item = this.holder.value();
    return item ? [...item.ancestors, { id: item.id, name: item.title }] : [];
  });
  protected readonly list = listOf(archiveItems.list, () => {
    const level = this.parentId() ? { parentId: this.parentId() } : { top: true };
    return { sort: 'code', ...(!this.searched() && level) };
  });
  protected readonly columns: Column<ItemSummary & { children: number }>[] = [
    { label: t.title, sort: 'title', cell: 'title', value: ({ title }) => title },
    { label: t.code, sort: 'code', value: ({ code }) => code },
    {
      label: t.kind,
      value: ({ level, kind }) =>
        say(level === 'item' ? ITEM_KIND_NAMES[kind] : LEVEL_NAMES[level]),
    },
    { label: t.dating, sort: 'firstDay', value: ({ dating }) => dating },
    { label: t.location, minor: true, value: ({ location }) => location },
    {
      label: t.children,
      numeric: true,
      value: ({ level, children }) => (level === 'item' ? '' : children),
    },
  ];

  protected readonly link = ({ id }: ItemSummary): string => `/archive/items/${id}`;
  protected readonly open = (item: ItemSummary): Promise<boolean> =>
    this.router.navigateByUrl(
      item.level === 'item' ? this.link(item) : `/archive/entry?in=${item.id}`,
    );
  protected readonly send: SendFile = (file, progress) =>
    this.access.upload(
      archiveItems.upload,
      { parentId: this.parentId() || undefined },
      file,
      progress,
    );

  protected add(): void {
    void this.dialogs.open(ItemDialog, { parent: this.trail().at(-1) }, 760);
  }
}
