import { Injectable } from '@nestjs/common';
import type { ById, Download, InputOf } from '@remise/contracts';
import { checklists, type Checklist } from '@remise/contracts/maintenance/checklists';
import { PdfRenderer } from '@remise/documents';
import { Context, Store, viewed } from '@remise/service';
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

  /** The PDF is made while the checklist is locked, so it shows exactly what is frozen. */
  async complete(ctx: Context, input: InputOf<typeof checklists.complete>): Promise<Checklist> {
    const attachments = await this.photos.of(ctx, input.id);
    return this.store.write(ctx, async (tx) => {
      checkAnswered(fillable(ctx, await tx.load(ChecklistEntity, input)), attachments);
      const frozen = await tx.update(ChecklistEntity, input, {
        remark: input.remark,
        completedAt: new Date().toISOString(),
        completedByName: ctx.actor.name,
      });
      const checklist = await viewed(tx, CHECKLIST_VIEW, frozen);
      // It is filed for the club, whatever language the person at work reads.
      const forClub = new Context({ ...ctx.envelope, language: ctx.club.language }, ctx.call);
      const paper = checklistPaper(forClub, checklist, await this.photos.printable(attachments));
      await tx.insert(ChecklistDocumentEntity, {
        title: [frozen.name, frozen.runName].filter(Boolean).join(' – '),
        checklistId: frozen.id,
        vehicleId: frozen.vehicleId,
        file: await this.pdf.keep(forClub, paper),
      });
      return checklist;
    });
  }

  async print(ctx: Context, { id }: ById): Promise<Download> {
    const reader = this.store.read(ctx);
    const filed = await reader.findOne(ChecklistDocumentEntity, { checklistId: id });
    if (filed) return filed.file;
    const checklist = await viewed(reader, CHECKLIST_VIEW, await reader.get(ChecklistEntity, id));
    const photos = await this.photos.printable(await this.photos.of(ctx, id));
    return this.pdf.download(ctx, checklistPaper(ctx, checklist, photos));
  }
}
