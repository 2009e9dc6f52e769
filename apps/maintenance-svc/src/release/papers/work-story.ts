import { dayOf, fill, formatDay, formatDuration, translate } from '@remise/contracts';
import {
  entriesOf,
  formatLimits,
  isFinding,
} from '@remise/contracts/maintenance/checklist-answers';
import {
  CORRECTION_NAMES,
  formatCorrection,
  type Correctable,
} from '@remise/contracts/maintenance/corrections';
import { formatDuePoint } from '@remise/contracts/maintenance/formats';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import {
  CORRECTABLE_NAMES,
  SEVERITY_NAMES,
  WORK_KIND_NAMES,
  WORK_STEP_NAMES,
} from '@remise/contracts/maintenance/works';
import { facts, type Content } from '@remise/documents';
import type { Context } from '@remise/service';
import { formatAnswer } from '../../checklists/checklist-paper';
import type { ChecklistEntity } from '../../checklists/checklist.entities';
import { WorkNoteEntity } from '../../works/notes/work-note.entity';
import { formatQuantity } from '../../works/stock/move-stock';
import type { WorkEntity } from '../../works/works/work.entity';
import { lines, wordsOf } from './parts';
import type { WorkRecords } from './work-records';

const PHOTOS_A_ROW = 3;

/** A work with the names that a reader needs. `reportedOn` is another vehicle than the file's. */
export type NamedWork = WorkEntity & { readonly fullTitle: string; readonly reportedOn?: string };

const stamp = ({ club }: Context, at: string, name: string): string =>
  `${formatDay(dayOf(at, club.timeZone))}, ${name}`;

export function kindOf({ language }: Context, { kind, severity }: WorkEntity): string {
  const name = WORK_KIND_NAMES[kind][language];
  return kind === 'defect' ? `${name} (${SEVERITY_NAMES[severity][language]})` : name;
}

export function correctionsOf(ctx: Context, { corrections }: WorkEntity): string {
  const mayViewEffort = ctx.can('works.effort:view');
  return lines(
    ...corrections.flatMap(({ at, byName: name, reason, changes }) =>
      changes
        .filter(({ field }) => mayViewEffort || (field !== 'effort' && field !== 'parts'))
        .map(({ field, before }) =>
          fill(wordsOf(ctx).corrected, {
            day: formatDay(dayOf(at, ctx.club.timeZone)),
            name,
            reason,
            field: CORRECTABLE_NAMES[field][ctx.language],
            before:
              (field === 'doneOn' || field === 'openedOn' ? formatDay(before) : before) || '–',
          }),
        ),
    ),
  );
}

function blocksOf(ctx: Context, work: WorkEntity, { blocks }: WorkRecords): string {
  const fromStart = blocks[0] ? blocks[0].kind === 'unblocked' : work.blocking;
  return lines(
    fromStart && wordsOf(ctx).blockedFromStart,
    ...blocks.map(
      ({ kind, createdAt, actorName }) =>
        `${WORK_STEP_NAMES[kind][ctx.language]}: ${stamp(ctx, createdAt, actorName)}`,
    ),
  );
}

function hoursOf(ctx: Context, { hours }: WorkRecords): string {
  const total = hours.reduce((sum, { minutes }) => sum + minutes, 0);
  return lines(
    ...hours.map(({ day, personName, minutes, remark }) =>
      [formatDay(day), personName, formatDuration(minutes), remark].filter(Boolean).join(', '),
    ),
    hours.length > 1 && `${wordsOf(ctx).total} ${formatDuration(total)}`,
  );
}

/** An entry that was set inactive before reasons were kept has no correction to say so. */
function marksOf({ language, club }: Context, { voided, corrections }: Correctable): string {
  if (voided && corrections.length === 0) return CORRECTION_NAMES.voided[language];
  return lines(...corrections.map((one) => formatCorrection(one, language, club.timeZone)));
}

function noteText(ctx: Context, note: WorkNoteEntity): string {
  return lines(`${stamp(ctx, note.createdAt, note.authorName)}: ${note.text}`, marksOf(ctx, note));
}

function checklistText(ctx: Context, checklist: ChecklistEntity): string {
  const t = wordsOf(ctx);
  const { name, completedAt, completedByName, defects, remark } = checklist;
  const state = completedAt
    ? `${t.completed} ${stamp(ctx, completedAt, completedByName)}`
    : t.notCompleted;
  const findings = entriesOf(checklist)
    .filter(isFinding)
    .map((entry) => {
      const limits = entry.kind === 'measurement' ? ` (${formatLimits(entry)})` : '';
      const defect = defects.find(({ point }) => point === entry.number);
      return [
        `${t.finding}: ${entry.number} ${entry.label}: ${formatAnswer(entry, ctx.language)}${limits}`,
        entry.answer.note,
        defect && fill(t.defectNumber, { number: defect.workNumber }),
      ]
        .filter(Boolean)
        .join(' · ');
    });
  return lines(
    `${name}, ${state}`,
    ...findings,
    completedAt && !findings[0] && t.noFindings,
    remark,
    marksOf(ctx, checklist),
  );
}

function photoRows({ photos }: WorkRecords): Content[] {
  const images = photos?.images ?? [];
  return Array.from({ length: Math.ceil(images.length / PHOTOS_A_ROW) }, (_, row) => ({
    columns: images
      .slice(row * PHOTOS_A_ROW, (row + 1) * PHOTOS_A_ROW)
      .map((image) => ({ image, fit: [160, 130], width: 160 })),
    columnGap: 6,
    margin: [0, 4, 0, 0],
  }));
}

/** A work from its report to its release. A rule's work with nothing but its day has no story. */
export function storyOf(
  ctx: Context,
  work: NamedWork,
  records: WorkRecords,
  day: string,
): Content[] {
  const [t, names] = [wordsOf(ctx), translate(CORRECTABLE_NAMES, ctx.language)];
  const { parts, checklists, notes, releases, photos } = records;
  const partLines = parts.map(({ quantityMilli, unit, name, number }) =>
    [`${formatQuantity(quantityMilli, unit)} ${name}`, number && `(${number})`].join(' ').trim(),
  );
  const during: [string, string][] = [
    [t.block, blocksOf(ctx, work, records)],
    ...checklists.map((one): [string, string] => [t.checklist, checklistText(ctx, one)]),
    [names.effort, hoursOf(ctx, records)],
    [names.parts, lines(...partLines)],
    [t.notes, lines(...notes.map((note) => noteText(ctx, note)))],
  ];
  const corrections = correctionsOf(ctx, work);
  const isPlain = during.every(([, text]) => !text) && !photos && !corrections;
  if (
    isPlain &&
    work.kind !== 'defect' &&
    !work.byEvent &&
    !(work.kind === 'job' && work.description)
  )
    return [];

  const isDone = work.doneOn !== null && work.doneOn <= day;
  const report = [formatDay(work.openedOn), work.reporterName];
  if (work.reportedOn) report.push(fill(t.onVehicle, { vehicle: work.reportedOn }));
  const rows: [string, string][] = [
    [work.kind === 'defect' ? t.reported : t.opened, report.join(', ')],
    [t.dueAt, formatDuePoint(work)],
    [names.description, work.description],
    ...during,
    [t.done, isDone ? `${formatDay(work.doneOn ?? '')}, ${work.closedByName}` : t.notDone],
    [names.result, isDone ? work.result : ''],
    [
      t.release,
      lines(
        ...releases.map(
          (r) => `${LOG_KIND_NAMES[r.step][ctx.language]}: ${formatDay(r.day)}, ${r.signerName}`,
        ),
      ),
    ],
    [t.corrections, corrections],
    [t.photos, photos?.leftOut ? fill(t.morePhotos, { count: photos.leftOut }) : ''],
  ];
  const title = `${t.number} ${work.number} · ${kindOf(ctx, work)} · ${work.fullTitle}`;
  return [
    { text: title, bold: true, margin: [0, 10, 0, 2], headlineLevel: 1 },
    facts(rows.filter(([, text]) => text)),
    ...photoRows(records),
  ];
}
