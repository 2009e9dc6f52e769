import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { LIMITS, formatDay, formatInstant } from '@remise/contracts';
import { documents, folders, type Folder } from '@remise/contracts/archive/documents';
import { archiveItems, type ItemSummary } from '@remise/contracts/archive/items';
import {
  KIT,
  Screen,
  listOf,
  load,
  problemOf,
  queryParam,
  type Column,
  type SendFile,
} from '../../../../kit';
import { ArchiveAccess } from '../items/archive-access';
import { FolderDialog } from './folder-dialog';
import { t } from './texts';
import { ValidityBadge } from './validity-badge';

const VALIDITIES = ['valid', 'expired', 'future'] as const;

function periodOf({ validFrom, validUntil }: ItemSummary): string {
  const [from, until] = [validFrom, validUntil].map((day) => day && formatDay(day));
  if (from && until) return `${from} – ${until}`;
  if (from) return `${t.since} ${from}`;
  return until ? `${t.until} ${until}` : '';
}

@Component({
  imports: [KIT, ValidityBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './documents-page.html',
  styleUrls: ['../../side-panel.scss'],
})
export class DocumentsPage extends Screen {
  private readonly access = inject(ArchiveAccess);

  protected readonly t = t;
  protected readonly items = archiveItems;
  protected readonly folders = folders;
  protected readonly folderId = queryParam('folder', '');
  protected readonly validity = queryParam('validity', '');
  protected readonly validities = VALIDITIES.map((id) => ({ id, name: t[id] }));
  protected readonly showsInactive = signal(false);
  protected readonly tree = load(folders.list, () => ({
    limit: LIMITS.pageRows,
    inactive: this.showsInactive(),
  }));
  protected readonly folder = computed(() =>
    this.tree.value()?.items.find(({ id }) => id === this.folderId()),
  );
  protected readonly list = listOf(documents.list, () => ({
    folderId: this.folderId() || undefined,
    validity: VALIDITIES.find((state) => state === this.validity()),
  }));
  protected readonly columns: Column<ItemSummary>[] = [
    { label: t.title, sort: 'title', value: ({ title }) => title },
    { label: t.version, numeric: true, value: ({ file }) => file?.number },
    {
      label: t.validity,
      sort: 'validUntil',
      cell: 'validity',
      value: periodOf,
    },
    {
      label: t.changed,
      sort: 'updatedAt',
      minor: true,
      value: ({ updatedAt }) => formatInstant(updatedAt, this.session.club.timeZone),
    },
  ];

  protected readonly link = ({ id }: ItemSummary): string => `/archive/items/${id}`;
  protected readonly send: SendFile = async (file, progress) => {
    const folderId = this.folderId();
    const upload = (ifNameExists: 'refuse' | 'version' | 'add'): Promise<unknown> =>
      this.access.upload(archiveItems.upload, { folderId, ifNameExists }, file, progress);
    try {
      return await upload('refuse');
    } catch (error) {
      const { code, detail } = problemOf(error);
      if (code !== 'archive.name-exists') throw error;
      const chosen = await this.dialogs.choose({
        heading: file.name,
        text: detail,
        action: t.asVersion,
        alternative: t.asDocument,
      });
      if (!chosen) throw error;
      return upload(chosen === 'action' ? 'version' : 'add');
    }
  };

  protected async editFolder(folder?: Folder): Promise<void> {
    const parent = folder
      ? this.tree.value()?.items.find(({ id }) => id === folder.parentId)
      : this.folder();
    const saved = await this.dialogs.open(FolderDialog, { folder, parent });
    if (saved) this.folderId.set(saved.id);
  }
}
