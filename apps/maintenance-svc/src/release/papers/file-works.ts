import { formatDay } from '@remise/contracts';
import { formatDuePoint } from '@remise/contracts/maintenance/formats';
import { WORK_KIND_NAMES } from '@remise/contracts/maintenance/works';
import { heading, type Content } from '@remise/documents';
import { sql, type Reader } from '@remise/service';
import { ComponentEntity } from '../../fleet/components/component.entity';
import type { ReleaseEntity } from '../releases/release.entity';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { isOfVehicle, visiblePhases } from '../../works/works/work-access';
import { WorkStepEntity } from '../../works/works/work-step.entity';
import { WorkEntity } from '../../works/works/work.entity';
import { lines, section, wordsOf } from './parts';
import type { PaperPhotos } from './paper-photos';
import { recordsOf } from './work-records';
import { correctionsOf, storyOf, type NamedWork } from './work-story';

/** The works that were on a vehicle or were reported on it by a day, and that the reader may view. */
async function worksOf(reader: Reader, vehicleId: string, day: string): Promise<NamedWork[]> {
  // The maintenance tab shows a rule's completions to people who may not view works as such.
  const works = await reader.find(
    WorkEntity,
    sql`${isOfVehicle(vehicleId)} AND t.active AND (t.voided OR NOT t.withdrawn) AND least(t.opened_on, t.done_on) <= ${day}
      AND (t.phase = ANY(${visiblePhases(reader.ctx)}) OR (t.kind = 'rule' AND t.phase = 'closed'))`,
    'doneOn',
    'number',
  );
  const ids = (key: 'componentId' | 'reportedVehicleId'): string[] => [
    ...new Set(works.flatMap((work) => work[key] ?? [])),
  ];
  const records = [
    ...(await reader.find(ComponentEntity, { id: ids('componentId') })),
    ...(await reader.find(VehicleEntity, { id: ids('reportedVehicleId') })),
  ];
  const names = new Map<string | null, string>(records.map(({ id, name }) => [id, name]));
  names.delete(vehicleId);
  return works.map((work) => ({
    ...work,
    fullTitle: [work.title, names.get(work.componentId)].filter(Boolean).join(' · '),
    reportedOn: names.get(work.reportedVehicleId),
  }));
}

/** What had been done on a vehicle by a day and what was waiting then, in brief and then in full. */
export async function workSections(
  reader: Reader,
  pictures: PaperPhotos,
  vehicleId: string,
  releases: readonly ReleaseEntity[],
  day: string,
): Promise<Content> {
  const { ctx } = reader;
  const t = wordsOf(ctx);
  const all = await worksOf(reader, vehicleId, day);
  const isDone = ({ doneOn }: WorkEntity): boolean => doneOn !== null && doneOn <= day;
  const kindOf = ({ kind }: WorkEntity): string => WORK_KIND_NAMES[kind][ctx.language];
  const works = all.filter((work) => !work.voided && (isDone(work) || ctx.can('works.open:view')));
  const voided = all.filter((work) => work.voided);
  const [number, kind, work] = [
    { title: t.number },
    { title: t.kind },
    { title: t.work, width: '*' } as const,
  ];

  const open = section(
    ctx,
    t.worksOpen,
    [number, kind, work, { title: t.since }, { title: t.blocking }],
    works
      .filter((one) => !isDone(one))
      .map((one) => [
        one.number,
        kindOf(one),
        one.fullTitle,
        formatDay(one.openedOn),
        one.blocking ? t.yes : '',
      ]),
  );
  const done = section(
    ctx,
    t.worksDone,
    [
      { title: t.day },
      number,
      kind,
      work,
      { title: t.dueAt, width: 60 },
      { title: t.by, width: 80 },
    ],
    works
      .filter(isDone)
      .map((one) => [
        formatDay(one.doneOn ?? ''),
        one.number,
        kindOf(one),
        lines(one.fullTitle, one.result),
        formatDuePoint(one),
        one.closedByName,
      ]),
  );
  const records = await recordsOf(reader, pictures, works, releases, day);
  const stories = works
    .filter(({ phase }) => visiblePhases(ctx).includes(phase))
    .flatMap((one) => storyOf(ctx, one, records(one), day));
  const steps = await reader.find(WorkStepEntity, {
    workId: ctx.can('works.status:view') ? voided.map(({ id }) => id) : [],
    kind: 'voided',
  });
  const voidedRows = voided.map((one) => [
    one.number,
    kindOf(one),
    lines(
      one.fullTitle,
      correctionsOf(ctx, one) || steps.find(({ workId }) => workId === one.id)?.remark,
    ),
  ]);
  return [
    ctx.can('works.open:view') ? open : [],
    done,
    stories.length > 0 ? [heading(t.stories), ...stories] : [],
    voided.length > 0 ? section(ctx, t.voidedWorks, [number, kind, work], voidedRows) : [],
  ];
}
