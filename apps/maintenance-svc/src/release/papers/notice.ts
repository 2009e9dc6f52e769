import { formatDay, translate } from '@remise/contracts';
import { formatEvn } from '@remise/contracts/maintenance/evn';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import { VEHICLE_LABELS } from '@remise/contracts/maintenance/vehicle-labels';
import { facts, signatures, type Paper } from '@remise/documents';
import type { Context } from '@remise/service';
import type { ReleaseEntity } from '../releases/release.entity';
import { correctionLines, lines, section, usageFacts, wordsOf } from './parts';

/** A release step's notice, from what was recorded when it was signed. */
export function notice(ctx: Context, release: ReleaseEntity): Paper {
  const { step, day, remark, restrictions, signerName, basis, voided } = release;
  const corrections = correctionLines(ctx, release);
  const t = wordsOf(ctx);
  const evn = ctx.can('vehicles.details:view')
    ? [[translate(VEHICLE_LABELS, ctx.language).evn, formatEvn(basis.evn)] as const]
    : [];
  const done = section(
    ctx,
    t.worksDone,
    [{ title: t.number }, { title: t.work, width: '*' }, { title: t.day }, { title: t.by }],
    basis.worksDone.map((work) => [
      work.number,
      lines(work.title, work.result),
      formatDay(work.doneOn ?? ''),
      work.closedByName,
    ]),
  );
  const open = section(
    ctx,
    t.worksOpen,
    [{ title: t.number }, { title: t.work, width: '*' }],
    basis.worksOpen.map(({ number, title }) => [number, title]),
  );
  const critical = section(
    ctx,
    t.criticalComponents,
    [{ title: t.component, width: '*' }, { title: t.serialNumber }],
    basis.criticalComponents.map(({ name, serialNumber }) => [name, serialNumber]),
  );
  const isRelease = step !== 'taken-out';
  return {
    title: `${LOG_KIND_NAMES[step][ctx.language]} ${basis.vehicleName}`,
    subtitle: voided ? t.voidedNotice : t.statements[step],
    content: [
      facts([
        [t.vehicle, basis.vehicleName],
        ...evn,
        [t.day, formatDay(day)],
        ...usageFacts(ctx, basis),
        [t.by, signerName],
        [t.remark, remark],
        ...(isRelease ? [[t.restrictions, restrictions || t.none] as const] : []),
        ...(corrections ? [[t.corrections, corrections] as const] : []),
      ]),
      isRelease && ctx.can('works.closed:view') ? done : [],
      ctx.can('works.open:view') && ctx.can('works.planned:view') ? open : [],
      isRelease && ctx.can('components.details:view') ? critical : [],
      signatures(`${t.signature} ${signerName}`, t.operator),
    ],
  };
}
