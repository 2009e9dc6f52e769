import { Injectable } from '@nestjs/common';
import {
  Problem,
  type ById,
  type Download,
  type InputOf,
  type StoredFile,
} from '@remise/contracts';
import type { Attachment } from '@remise/contracts/files/attachments';
import { checklists, type Checklist } from '@remise/contracts/maintenance/checklists';
import { PdfRenderer } from '@remise/documents';
import { Context, Store, viewed, type Target } from '@remise/service';
import { checklistPaper } from './checklist-paper';
import { ChecklistPhotos } from './checklist-photos';
import { ChecklistDocumentEntity, ChecklistEntity } from './checklist.entities';
import { CHECKLIST_VIEW, fillable } from './checklist.view';
import { checkAnswered } from './checklists.rules';

/** Freezes a checklist, and files or prints its PDF. */
@Injectable()
export class CompletionService {
  constructor(
    private readonly store: Store,
    private readonly pdf: PdfRenderer,
    private readonly photos: ChecklistPhotos,
  ) {}

  /** The PDF is made beforehand, without a lock. The version shows that it is of what is frozen. */
  async complete(ctx: Context, input: InputOf<typeof checklists.complete>): Promise<Checklist> {
    const attachments = await this.photos.of(ctx, input.id);
    const completion = {
      ...(input.remark !== undefined && { remark: input.remark }),
      completedAt: new Date().toISOString(),
      completedByName: ctx.actor.name,
    };
    // A refusal waits for the write, which answers a repeated request from its first result.
    const printed = await this.filedPaper(ctx, input.id, completion, attachments).catch(
      (error: unknown) => {
        if (error instanceof Problem) return error;
        throw error;
      },
    );
    return this.store.write(ctx, async (tx) => {
      checkAnswered(fillable(ctx, await tx.load(ChecklistEntity, input)), attachments);
      if (printed instanceof Problem) throw printed;
      const frozen = await tx.update(ChecklistEntity, printed.of, completion);
      await tx.insert(ChecklistDocumentEntity, {
        title: [frozen.name, frozen.runName].filter(Boolean).join(' – '),
        checklistId: frozen.id,
        vehicleId: frozen.vehicleId,
        file: printed.file,
      });
      return viewed(tx, CHECKLIST_VIEW, frozen);
    });
  }

  async print(ctx: Context, { id }: ById): Promise<Download> {
    const reader = this.store.read(ctx);
    const filed = await reader.findOne(ChecklistDocumentEntity, { checklistId: id });
    if (filed) return filed.file;
    const checklist = await viewed(reader, CHECKLIST_VIEW, await reader.get(ChecklistEntity, id));
    const photos = await this.photos.printable(ctx, await this.photos.of(ctx, id));
    return this.pdf.download(ctx, checklistPaper(ctx, checklist, photos));
  }

  private async filedPaper(
    ctx: Context,
    id: string,
    completion: Partial<ChecklistEntity>,
    attachments: Attachment[],
  ): Promise<{ of: Target; file: StoredFile }> {
    const reader = this.store.read(ctx);
    const open = fillable(ctx, await reader.get(ChecklistEntity, id));
    checkAnswered(open, attachments);
    const checklist = { ...(await viewed(reader, CHECKLIST_VIEW, open)), ...completion };
    // It is filed for the club, whatever language the person at work reads.
    const forClub = ctx.with({ language: ctx.club.language });
    const paper = checklistPaper(forClub, checklist, await this.photos.printable(ctx, attachments));
    return { of: open, file: await this.pdf.keep(forClub, paper) };
  }
}
