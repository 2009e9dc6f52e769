import { Injectable, inject } from '@angular/core';
import type { OutputOf, UploadRequestOf } from '@remise/contracts';
import { documents } from '@remise/contracts/archive/documents';
import { archiveItems, type ItemSummary } from '@remise/contracts/archive/items';
import { archiveSearch } from '@remise/contracts/archive/search';
import { Api, Dialogs, Session, problemOf } from '../../../../kit';
import { t } from './texts';

/** Reads items in whichever of the matrix's three ways the person has. */
@Injectable({ providedIn: 'root' })
export class ArchiveAccess {
  private readonly api = inject(Api);
  private readonly session = inject(Session);
  private readonly dialogs = inject(Dialogs);

  get way(): Pick<typeof archiveItems, 'get' | 'content'> {
    return [archiveItems, archiveSearch].find(({ get }) => this.session.can(get)) ?? documents;
  }

  /** The version is part of the address, so that a new one is not shown from a cache. */
  url({ id, file }: ItemSummary, size?: 'preview' | 'thumbnail', number = file?.number): string {
    return this.api.url(this.way.content, { id, number, size });
  }

  /** If the archive has the file already, says where, and sends it again only on request. */
  async upload<O extends typeof archiveItems.upload | typeof archiveItems.addVersion>(
    operation: O,
    input: UploadRequestOf<O>,
    file: File,
    progress: (share: number) => void,
  ): Promise<OutputOf<O>> {
    const send = (allowDuplicate: boolean): Promise<OutputOf<O>> =>
      this.api.upload(operation, { ...input, allowDuplicate }, file, progress);
    try {
      return await send(false);
    } catch (error) {
      const { code, detail } = problemOf(error);
      const question = { heading: `${t.duplicate}: ${file.name}`, text: detail, action: t.twice };
      if (code === 'archive.duplicate' && (await this.dialogs.confirm(question))) return send(true);
      throw error;
    }
  }
}
