import { dayOf, fill, formatDay } from '@remise/contracts';
import { formatDuePoint } from '@remise/contracts/maintenance/formats';
import { CORRECTABLE_NAMES } from '@remise/contracts/maintenance/works';
import type { Content } from '@remise/documents';
import type { Context, Reader } from '@remise/service';
import { ComponentEntity } from '../components/component.entity';
import { formatQuantity } from '../stock/move-stock';
import { partsOf } from '../stock/work-parts.controller';
import { visiblePhases } from '../works/work-access';
import { WorkEntity } from '../works/work.entity';
import { lines, section, wordsOf } from './parts';

function correctionsOf(ctx: Context, { corrections }: WorkEntity): string[] {
  return corrections.flatMap(({ at, byName: name, reason, changes }) =>
    changes
      .filter(
        ({ field }) => field !== 'effort' && (field !== 'parts' || ctx.can('works.effort:view')),
      )
      .map(({ field, before }) =>
        fill(wordsOf(ctx).corrected, {
          day: formatDay(dayOf(at, ctx.club.timeZone)),
          name,
          reason,
          field: CORRECTABLE_NAMES[field][ctx.language],
          before: field === 'doneOn' ? formatDay(before) : before,
        }),
      ),
  );
}

/** What had been done on a vehicle by a day, and what was waiting then. */
export async function workSections(
  reader: Reader,
  vehicleId: string,
  day: string,
): Promise<Content> {
  const { ctx } = reader;
  const t = wordsOf(ctx);
  const all = await reader.find(
    WorkEntity,
    { vehicleId, active: true, withdrawn: false },
    'doneOn',
    'number',
  );
  // The maintenance tab shows a rule's works to people who may not view works as such.
  const works = all.filter(
    ({ kind, phase }) =>
      visiblePhases(ctx).includes(phase) || (kind === 'rule' && phase === 'closed'),
  );
  const components = await reader.find(ComponentEntity, {
    id: works.flatMap(({ componentId }) => componentId ?? []),
  });
  const parts = ctx.can('works.effort:view')
    ? await partsOf(
        reader,
        works.map(({ id }) => id),
      )
    : [];
  const titleOf = ({ title, componentId }: WorkEntity): string =>
    [title, components.find(({ id }) => id === componentId)?.name].filter(Boolean).join(' · ');
  const partsText = ({ id }: WorkEntity): string =>
    parts
      .filter(({ workId }) => workId === id)
      .map(({ quantityMilli, unit, name }) => `${formatQuantity(quantityMilli, unit)} ${name}`)
      .join(', ');
  const isDone = ({ doneOn }: WorkEntity): boolean => doneOn !== null && doneOn <= day;

  const open = section(
    ctx,
    t.worksOpen,
    [{ title: t.number }, { title: t.work, width: '*' }, { title: t.since }, { title: t.blocking }],
    works
      .filter((work) => work.openedOn <= day && !isDone(work))
      .map((work) => [
        work.number,
        titleOf(work),
        formatDay(work.openedOn),
        work.blocking ? t.yes : '',
      ]),
  );
  const done = section(
    ctx,
    t.worksDone,
    [
      { title: t.day },
      { title: t.number },
      { title: t.work, width: '*' },
      { title: t.dueAt, width: 60 },
      { title: t.by, width: 80 },
    ],
    works
      .filter(isDone)
      .map((work) => [
        formatDay(work.doneOn ?? ''),
        work.number,
        lines(titleOf(work), work.result, partsText(work), ...correctionsOf(ctx, work)),
        formatDuePoint(work),
        work.closedByName,
      ]),
  );
  return [ctx.can('works.open:view') ? open : [], done];
}
