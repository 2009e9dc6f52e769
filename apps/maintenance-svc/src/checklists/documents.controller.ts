import { Controller } from '@nestjs/common';
import type { ById, Download, InputOf, Page } from '@remise/contracts';
import {
  checklistDocuments as documents,
  type ChecklistDocument,
} from '@remise/contracts/maintenance/checklists';
import {
  Context,
  Handles,
  Store,
  ifGiven,
  sql,
  viewed,
  type Transaction,
  type View,
} from '@remise/service';
import { VehicleEntity } from '../fleet/vehicles/vehicle.entity';
import { ChecklistDocumentEntity } from './checklist.entities';

const DOCUMENT_VIEW: View<Pick<ChecklistDocument, 'vehicleName'>> = {
  table: 'checklist_document',
  join: sql`LEFT JOIN vehicle ON vehicle.id = t.vehicle_id`,
  select: { vehicleName: sql`vehicle.name` },
};

@Controller()
export class ChecklistDocumentsController {
  constructor(private readonly store: Store) {}

  @Handles(documents.list)
  list(ctx: Context, query: InputOf<typeof documents.list>): Promise<Page<ChecklistDocument>> {
    return this.store.read(ctx).list(ChecklistDocumentEntity, query, {
      ...DOCUMENT_VIEW,
      search: ['title', sql`vehicle.name`],
      where: ifGiven({ vehicleId: query.vehicleId }),
    });
  }

  @Handles(documents.add)
  add(
    ctx: Context,
    { file, title = file.name }: InputOf<typeof documents.add>,
  ): Promise<ChecklistDocument> {
    return this.write(ctx, (tx) => tx.insert(ChecklistDocumentEntity, { title, file }));
  }

  @Handles(documents.update)
  update(ctx: Context, input: InputOf<typeof documents.update>): Promise<ChecklistDocument> {
    return this.write(ctx, async (tx) => {
      const { vehicleId } = await tx.load(ChecklistDocumentEntity, input);
      if (input.vehicleId && input.vehicleId !== vehicleId)
        await tx.reference(VehicleEntity, input.vehicleId, 'vehicleId');
      return tx.update(ChecklistDocumentEntity, input, input);
    });
  }

  @Handles(documents.content)
  async content(ctx: Context, { id }: ById): Promise<Download> {
    return (await this.store.read(ctx).get(ChecklistDocumentEntity, id)).file;
  }

  @Handles(documents.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<ChecklistDocument> {
    return this.write(ctx, (tx) => tx.deactivate(ChecklistDocumentEntity, id));
  }

  @Handles(documents.restore)
  restore(ctx: Context, { id }: ById): Promise<ChecklistDocument> {
    return this.write(ctx, (tx) => tx.restore(ChecklistDocumentEntity, id));
  }

  private write(
    ctx: Context,
    step: (tx: Transaction) => Promise<ChecklistDocumentEntity>,
  ): Promise<ChecklistDocument> {
    return this.store.write(ctx, async (tx) => viewed(tx, DOCUMENT_VIEW, await step(tx)));
  }
}
