import { Injectable } from '@nestjs/common';
import { recordProblems, type ListQuery, type Page } from '@remise/contracts';
import type { Phase, Planning, Work, WorkFilters } from '@remise/contracts/maintenance/works';
import { SEVERITIES } from '@remise/contracts/maintenance/works';
import {
  Directory,
  Store,
  all,
  sql,
  viewed,
  type Context,
  type Sql,
  type Transaction,
  type View,
} from '@remise/service';
import { checkPeriod } from '../../fleet/days/days.rules';
import { Workshop } from '../../fleet/workshop/workshop';
import { ProjectEntity } from '../projects/project.entity';
import { getWork, isOfVehicle } from './work-access';
import { WorkEntity } from './work.entity';

type Names = Required<
  Pick<
    Work,
    | 'vehicleName'
    | 'reportedVehicleName'
    | 'componentName'
    | 'statusName'
    | 'projectName'
    | 'effortMinutes'
  >
>;

const WORK_VIEW: View<Names> = {
  table: 'work',
  join: sql`
    LEFT JOIN vehicle ON vehicle.id = t.vehicle_id
    LEFT JOIN component ON component.id = t.component_id
    LEFT JOIN work_status ON work_status.id = t.status_id
    LEFT JOIN project ON project.id = t.project_id`,
  select: {
    vehicleName: sql`vehicle.name`,
    reportedVehicleName: sql`(SELECT name FROM vehicle WHERE id = t.reported_vehicle_id)`,
    componentName: sql`component.name`,
    statusName: sql`work_status.name`,
    projectName: sql`project.name`,
    effortMinutes: sql`(SELECT coalesce(sum(minutes), 0) FROM effort WHERE work_id = t.id AND active AND NOT voided)`,
  },
};

/** Nothing waits for what is deactivated, except that a vehicle keeps what was reported on it. */
const isInUse = (vehicleId?: string): Sql => sql`
  (t.vehicle_id IS NULL OR t.vehicle_id NOT IN (SELECT id FROM vehicle WHERE NOT active))
  AND (t.component_id IS NULL OR t.component_id NOT IN (SELECT id FROM component WHERE NOT active)
    OR t.reported_vehicle_id = ${vehicleId ?? null})`;

/** Reads and writes works with the names that go with them, some of which identity-svc holds. */
@Injectable()
export class WorksService {
  constructor(
    private readonly store: Store,
    private readonly workshop: Workshop,
    private readonly directory: Directory,
  ) {}

  async list(ctx: Context, phase: Phase, query: ListQuery & WorkFilters): Promise<Page<Work>> {
    const { vehicleId, componentId, projectId, statusId, kind, blocking, mine } = query;
    const { items, total } = await this.store.read(ctx).list(WorkEntity, query, {
      ...WORK_VIEW,
      search: ['number', 'title', 'description', 'result', sql`vehicle.name`, sql`component.name`],
      sorts: {
        severity: ['blocking', sql`array_position(${SEVERITIES}::text[], t.severity)`],
        doneOn: ['doneOn', 'number'],
      },
      where: all(
        sql`t.phase = ${phase}`,
        phase !== 'closed' && !query.inactive && isInUse(vehicleId),
        vehicleId && isOfVehicle(vehicleId),
        componentId && sql`t.component_id = ${componentId}`,
        projectId && sql`t.project_id = ${projectId}`,
        statusId && sql`t.status_id = ${statusId}`,
        kind && sql`t.kind = ${kind}`,
        blocking !== undefined && sql`t.blocking = ${blocking}`,
        mine && sql`${ctx.actor.userId}::uuid = ANY(t.assignee_ids)`,
      ),
    });
    return { items: await this.named(ctx, items), total };
  }

  async get(ctx: Context, id: string): Promise<Work> {
    const reader = this.store.read(ctx);
    const [work] = await this.named(ctx, [
      await viewed(reader, WORK_VIEW, await getWork(reader, id)),
    ]);
    return work as Work;
  }

  async write(ctx: Context, step: (tx: Transaction) => Promise<WorkEntity>): Promise<Work> {
    const saved = await this.workshop.write(ctx, step, async (tx, { id }) =>
      viewed(tx, WORK_VIEW, await tx.get(WorkEntity, id)),
    );
    return (await this.named(ctx, [saved]))[0] as Work;
  }

  /** As `write`, for a step that plans. It calls `check` once it knows the work as it was. */
  async writePlanning(
    ctx: Context,
    planning: Planning,
    step: (tx: Transaction, check: (before?: WorkEntity) => Promise<void>) => Promise<WorkEntity>,
  ): Promise<Work> {
    const people = await this.directory.byId(ctx, 'people', planning.assigneeIds ?? []);
    const isActive = (id: string): boolean => people.get(id)?.active ?? false;
    return this.write(ctx, (tx) =>
      step(tx, (before) => this.checkPlanning(tx, planning, isActive, before)),
    );
  }

  private async checkPlanning(
    tx: Transaction,
    planning: Planning,
    isActive: (userId: string) => boolean,
    before?: WorkEntity,
  ): Promise<void> {
    const { plannedFrom, plannedTo } = { ...before, ...planning };
    checkPeriod(plannedFrom, plannedTo, 'plannedTo');
    const { projectId, assigneeIds = [] } = planning;
    if (projectId !== undefined && projectId !== (before?.projectId ?? null)) {
      tx.ctx.require('works.projects:edit');
      if (projectId) await tx.reference(ProjectEntity, projectId, 'projectId');
    }
    const index = assigneeIds.findIndex((id) => !before?.assigneeIds.includes(id) && !isActive(id));
    if (index >= 0) throw recordProblems.unknownReference().at(`assigneeIds.${index}`);
  }

  private async named(ctx: Context, works: (WorkEntity & Names)[]): Promise<Work[]> {
    const ids = works.flatMap(({ assigneeIds }) => assigneeIds);
    const people = await this.directory.find(ctx, 'people', ids);
    const mayViewEffort = ctx.can('works.effort:view');
    return works.map((work) =>
      Object.assign(work, {
        assignees: people.filter(({ id }) => work.assigneeIds.includes(id)),
        corrections: work.corrections.filter(
          ({ changes }) =>
            mayViewEffort || changes.every(({ field }) => field !== 'effort' && field !== 'parts'),
        ),
      }),
    );
  }
}
