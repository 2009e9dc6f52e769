import { Controller } from '@nestjs/common';
import type { ById, InputOf, Page } from '@remise/contracts';
import { workNotes, type WorkNote } from '@remise/contracts/maintenance/work-records';
import { Context, Handles, Store, all, sql, type Transaction } from '@remise/service';
import { correctEntry, deactivateEntry, restoreEntry } from '../../fleet/corrections/corrections';
import { getWork, visiblePhases } from '../works/work-access';
import { WorkEntity } from '../works/work.entity';
import { checkPhase } from '../works/works.rules';
import { WorkNoteEntity } from './work-note.entity';

@Controller()
export class NotesController {
  constructor(private readonly store: Store) {}

  @Handles(workNotes.list)
  list(ctx: Context, query: InputOf<typeof workNotes.list>): Promise<Page<WorkNote>> {
    return this.store.read(ctx).list(WorkNoteEntity, query, {
      search: ['text', 'authorName'],
      join: sql`JOIN work ON work.id = t.work_id`,
      where: all(
        sql`work.phase = ANY(${visiblePhases(ctx)})`,
        query.workId && sql`t.work_id = ${query.workId}`,
      ),
    });
  }

  @Handles(workNotes.add)
  add(ctx: Context, input: InputOf<typeof workNotes.add>): Promise<WorkNote> {
    return this.store.write(ctx, async (tx) => {
      const { phase } = await tx.reference(WorkEntity, input.workId, 'workId');
      ctx.require(`works.${phase}:view`);
      return tx.insert(WorkNoteEntity, { ...input, authorName: ctx.actor.name });
    });
  }

  @Handles(workNotes.update)
  update(ctx: Context, input: InputOf<typeof workNotes.update>): Promise<WorkNote> {
    return this.change(
      ctx,
      (tx) => correctEntry(tx, WorkNoteEntity, input, ({ text }) => ({ text })),
      input.reason,
    );
  }

  @Handles(workNotes.deactivate)
  deactivate(ctx: Context, input: InputOf<typeof workNotes.deactivate>): Promise<WorkNote> {
    return this.change(ctx, (tx) => deactivateEntry(tx, WorkNoteEntity, input), input.reason);
  }

  @Handles(workNotes.restore)
  restore(ctx: Context, { id }: ById): Promise<WorkNote> {
    return this.change(ctx, (tx) => restoreEntry(tx, WorkNoteEntity, id));
  }

  /** A closed work can get more notes, but those that it has change only with a reason. */
  private change(
    ctx: Context,
    step: (tx: Transaction) => Promise<WorkNoteEntity>,
    reason?: string,
  ): Promise<WorkNote> {
    return this.store.write(ctx, async (tx) => {
      const note = await step(tx);
      const work = await getWork(tx, note.workId);
      if (!reason) checkPhase(work, 'open', 'planned');
      return note;
    });
  }
}
