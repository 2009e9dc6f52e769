import { endOfDay } from '@remise/contracts';
import type { UsedPart } from '@remise/contracts/maintenance/work-records';
import type { Reader } from '@remise/service';
import { ChecklistEntity } from '../../checklists/checklist.entities';
import { EffortEntity } from '../../works/effort/effort.entity';
import { WorkNoteEntity } from '../../works/notes/work-note.entity';
import { WorkStepEntity } from '../../works/works/work-step.entity';
import type { ReleaseEntity } from '../releases/release.entity';
import { partsOf } from '../../works/stock/used-parts';
import type { WorkEntity } from '../../works/works/work.entity';
import type { PaperPhotos, WorkPhotos } from './paper-photos';

/** All that belongs to one work by a day, as far as the reader may view it. */
export interface WorkRecords {
  readonly blocks: readonly WorkStepEntity[];
  readonly hours: readonly EffortEntity[];
  readonly parts: readonly UsedPart[];
  readonly checklists: readonly ChecklistEntity[];
  readonly notes: readonly WorkNoteEntity[];
  /** The release steps that were signed with this work among those done. */
  readonly releases: readonly ReleaseEntity[];
  readonly photos?: WorkPhotos;
}

function byWork<Row extends { workId: string | null }>(
  rows: readonly Row[],
): (id: string) => Row[] {
  const groups = new Map<string | null, Row[]>();
  for (const row of rows) groups.set(row.workId, [...(groups.get(row.workId) ?? []), row]);
  return (id) => groups.get(id) ?? [];
}

export async function recordsOf(
  reader: Reader,
  pictures: PaperPhotos,
  works: readonly WorkEntity[],
  releases: readonly ReleaseEntity[],
  day: string,
): Promise<(work: WorkEntity) => WorkRecords> {
  const { ctx } = reader;
  // The maintenance tab shows a rule's completions to more people than it shows what belongs to them.
  const ids = works.filter(({ phase }) => ctx.can(`works.${phase}:view`)).map(({ id }) => id);
  const under = (right: Parameters<typeof ctx.can>[0]): string[] => (ctx.can(right) ? ids : []);
  const blocks = byWork(
    await reader.find(WorkStepEntity, {
      workId: under('works.status:view'),
      kind: ['blocked', 'unblocked'],
    }),
  );
  const hours = byWork(
    await reader.find(
      EffortEntity,
      { workId: under('works.effort:view'), active: true, voided: false },
      'day',
    ),
  );
  const parts = byWork(await partsOf(reader, under('works.effort:view')));
  const checklists = byWork(
    await reader.find(ChecklistEntity, { workId: under('checklists:view') }),
  );
  const notes = byWork(await reader.find(WorkNoteEntity, { workId: under('works.notes:view') }));
  const photos = await pictures.ofWorks(ctx, under('works.open:view'));
  const moment = endOfDay(day, ctx.club.timeZone);

  return ({ id, number, doneOn }) => {
    // What was entered later about a work that was done by then still belongs to its story.
    const isDone = doneOn !== null && doneOn <= day;
    const byThen = ({ createdAt }: { createdAt: string }): boolean => isDone || createdAt <= moment;
    return {
      blocks: blocks(id),
      hours: hours(id).filter((entry) => isDone || entry.day <= day),
      parts: isDone || day === ctx.today ? parts(id) : [],
      checklists: checklists(id).filter(byThen),
      notes: notes(id).filter(byThen),
      releases: releases.filter(
        ({ step, voided, basis }) =>
          step !== 'taken-out' && !voided && basis.worksDone.some((line) => line.number === number),
      ),
      photos: photos.get(id),
    };
  };
}
