import { Controller, type Type } from '@nestjs/common';
import { IMAGE_TYPES, recordProblems } from '@remise/contracts';
import type { ById, Download, InputOf, ListQuery, Page } from '@remise/contracts';
import { certificateProblems } from '@remise/contracts/identity/certificates';
import {
  idDocumentProblems,
  idDocuments,
  myIdDocuments,
  type IdDocument,
} from '@remise/contracts/identity/id-documents';
import { memberProblems } from '@remise/contracts/identity/member-problems';
import { isHeic } from '@remise/files';
import { Context, Handles, Store, ifGiven } from '@remise/service';
import type { Reader, Transaction } from '@remise/service';
import { ownUserId } from '../../clubs/roles/membership';
import { isWithinReach, papersOf } from '../users/reach';
import { editable } from '../users/user-guards';
import { UserEntity } from '../users/user.entity';
import { IdDocumentEntity } from './id-document.entity';

const SCAN_TYPES = [...IMAGE_TYPES, 'application/pdf'];

function plausible(document: IdDocumentEntity): IdDocumentEntity {
  const { issuedOn, expiresOn } = document;
  if (issuedOn && expiresOn && expiresOn < issuedOn)
    throw certificateProblems.expiresBeforeIssue().at('expiresOn');
  return document;
}

/** What the users' tab and one's own page do alike. They differ in whose documents they reach. */
function documentsOf(
  whose: 'anyone' | 'oneself',
  operations: Pick<typeof idDocuments, 'update' | 'setScan' | 'scan'>,
): Type {
  async function reach(reader: Reader, id: string): Promise<IdDocumentEntity> {
    const userId = whose === 'oneself' ? ownUserId(reader.ctx) : undefined;
    const document = await reader.findOne(IdDocumentEntity, ifGiven({ id, userId }));
    if (!document) throw recordProblems.notFound();
    return document;
  }

  async function requireEditable(tx: Transaction, id: string): Promise<void> {
    const { userId } = await reach(tx, id);
    if (whose === 'anyone') await editable(tx, userId);
  }

  @Controller()
  class DocumentController {
    constructor(private readonly store: Store) {}

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof operations.update>): Promise<IdDocument> {
      return this.store.write(ctx, async (tx) => {
        await requireEditable(tx, input.id);
        return plausible(await tx.update(IdDocumentEntity, input, input));
      });
    }

    @Handles(operations.setScan)
    setScan(ctx: Context, { id, file }: InputOf<typeof operations.setScan>): Promise<IdDocument> {
      return this.store.write(ctx, async (tx) => {
        await requireEditable(tx, id);
        if (!SCAN_TYPES.includes(file.mediaType) && !isHeic(file.mediaType))
          throw idDocumentProblems.notAScan({ name: file.name }).at('file');
        return tx.update(IdDocumentEntity, { id }, { scan: file });
      });
    }

    @Handles(operations.scan)
    async scan(ctx: Context, { id }: ById): Promise<Download> {
      const reader = this.store.read(ctx);
      const { scan, userId } = await reach(reader, id);
      if (!(await isWithinReach(reader, userId))) throw memberProblems.hidden();
      if (!scan) throw recordProblems.notFound();
      return scan;
    }
  }
  return DocumentController;
}

@Controller()
export class IdDocumentsController {
  constructor(private readonly store: Store) {}

  @Handles(idDocuments.list)
  list(ctx: Context, query: InputOf<typeof idDocuments.list>): Promise<Page<IdDocument>> {
    return this.store.read(ctx).list(IdDocumentEntity, query, {
      search: ['number', 'issuer'],
      where: papersOf(ctx, query.userId),
    });
  }

  @Handles(myIdDocuments.list)
  listMine(ctx: Context, query: ListQuery): Promise<Page<IdDocument>> {
    return this.list(ctx, { ...query, userId: ownUserId(ctx) });
  }

  @Handles(idDocuments.create)
  create(ctx: Context, input: InputOf<typeof idDocuments.create>): Promise<IdDocument> {
    return this.store.write(ctx, async (tx) => {
      await tx.reference(UserEntity, input.userId, 'userId');
      await editable(tx, input.userId);
      return plausible(await tx.insert(IdDocumentEntity, input));
    });
  }

  @Handles(myIdDocuments.create)
  createMine(ctx: Context, input: InputOf<typeof myIdDocuments.create>): Promise<IdDocument> {
    const values = { ...input, userId: ownUserId(ctx) };
    return this.store.write(ctx, async (tx) =>
      plausible(await tx.insert(IdDocumentEntity, values)),
    );
  }

  @Handles(idDocuments.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<IdDocument> {
    return this.setActive(ctx, id, 'deactivate');
  }

  @Handles(idDocuments.restore)
  restore(ctx: Context, { id }: ById): Promise<IdDocument> {
    return this.setActive(ctx, id, 'restore');
  }

  private setActive(ctx: Context, id: string, step: 'deactivate' | 'restore'): Promise<IdDocument> {
    return this.store.write(ctx, async (tx) => {
      const document = await tx[step](IdDocumentEntity, id);
      await editable(tx, document.userId);
      return document;
    });
  }
}

export const ID_DOCUMENTS_CONTROLLERS = [
  documentsOf('anyone', idDocuments),
  documentsOf('oneself', myIdDocuments),
];
