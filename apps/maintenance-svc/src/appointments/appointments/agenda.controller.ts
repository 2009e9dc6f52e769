import { Controller } from '@nestjs/common';
import { addToDay, type InputOf, type OutputOf } from '@remise/contracts';
import { agenda, type AgendaEntry } from '@remise/contracts/maintenance/appointments';
import { Context, Directory, Handles, Store, all, sql, type Reader } from '@remise/service';
import { IS_LIVE, PLAN_JOIN, visibleScopes } from '../../works/plans/plan.view';
import { AppointmentEntity } from './appointment.entities';
import { APPOINTMENT_VIEW } from './appointment.view';
import { daysOf } from './series.rules';

const MAX_ENTRIES = 500;
/** How long an expired certificate stays on the agenda. */
const EXPIRED_DAYS = 30;
const PLAIN = { time: null, tick: null };

/** A series shows its next day, however overdue, and then its days from today. */
async function appointmentsUpTo(reader: Reader, to: string): Promise<AgendaEntry[]> {
  const { ctx } = reader;
  const query = { sort: 'nextOn', limit: MAX_ENTRIES + 1, offset: 0, inactive: false };
  const { items } = await reader.list(AppointmentEntity, query, {
    ...APPOINTMENT_VIEW,
    search: [],
    where: all(
      sql`t.next_on <= ${to}`,
      !ctx.can('appointments.automated:view') && sql`t.action_id IS NULL`,
    ),
  });
  return items.flatMap((appointment) => {
    const { id, version, title, time, actionId, actionName, vehicleName, description } =
      appointment;
    const next = appointment.nextOn ?? to;
    const kind = actionId ? 'automated' : 'manual';
    const detail = [vehicleName, actionName ?? description.slice(0, 160)]
      .filter(Boolean)
      .join(' · ');
    const days = new Set([next, ...daysOf(appointment, next > ctx.today ? next : ctx.today, to)]);
    return [...days].map((day): AgendaEntry => ({
      kind,
      day,
      time,
      title,
      detail,
      link: `/appointments/${kind}?q=${encodeURIComponent(title)}`,
      tick: day === next && !actionId ? { id, version } : null,
    }));
  });
}

async function maintenanceUpTo(reader: Reader, to: string): Promise<AgendaEntry[]> {
  if (!reader.ctx.can('vehicles.maintenance:view')) return [];
  const rows = await reader.query<
    Pick<AgendaEntry, 'day' | 'title' | 'detail'> & { id: string }
  >(sql`
    SELECT vehicle.id, vehicle.name AS detail, rule.name AS title, least(min(t.due_on), min(t.expected_on)) AS day
    FROM plan t ${PLAN_JOIN}
    WHERE t.club_id = ${reader.ctx.club.id} AND t.active AND ${IS_LIVE} AND vehicle.id IS NOT NULL
      AND rule.scope = ANY(${visibleScopes(reader)}) AND t.expected_on <= ${to}
    GROUP BY vehicle.id, rule.id ORDER BY day LIMIT ${MAX_ENTRIES + 1}`);
  return rows.map((row) => ({
    ...row,
    ...PLAIN,
    kind: 'maintenance',
    link: `/vehicles/${row.id}/maintenance`,
  }));
}

@Controller()
export class AgendaController {
  constructor(
    private readonly store: Store,
    private readonly directory: Directory,
  ) {}

  @Handles(agenda.coming)
  async coming(
    ctx: Context,
    { days }: InputOf<typeof agenda.coming>,
  ): Promise<OutputOf<typeof agenda.coming>> {
    const [reader, to] = [this.store.read(ctx), addToDay(ctx.today, { days })];
    const parts = await Promise.all([
      appointmentsUpTo(reader, to),
      maintenanceUpTo(reader, to),
      this.certificatesUpTo(ctx, to),
    ]);
    const moment = ({ day, time }: AgendaEntry): string => `${day} ${time ?? ''}`;
    const entries = parts.flat().sort((a, b) => moment(a).localeCompare(moment(b)));
    return { entries: entries.slice(0, MAX_ENTRIES), cutOff: entries.length > MAX_ENTRIES };
  }

  private async certificatesUpTo(ctx: Context, to: string): Promise<AgendaEntry[]> {
    const from = addToDay(ctx.today, { days: -EXPIRED_DAYS });
    return (await this.directory.expiringCertificates(ctx, { from, to })).map(
      ({ expiresOn: day, typeName: title, userName: detail }) => ({
        ...PLAIN,
        kind: 'certificate',
        day,
        title,
        detail,
        link: '',
      }),
    );
  }
}
