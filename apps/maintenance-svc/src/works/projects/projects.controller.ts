import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { projects, type Project } from '@remise/contracts/maintenance/projects';
import { Context, Handles, Store, sql, viewed, type Transaction, type View } from '@remise/service';
import { checkPeriod } from '../../fleet/days/days.rules';
import { byName, pickersOf } from '../../fleet/workshop/pickers';
import { ProjectEntity } from './project.entity';

// A work without an estimate weighs as much as an hour's work.
const PROJECT_VIEW: View<Required<Omit<Project, keyof ProjectEntity>>> = {
  table: 'project',
  join: sql`
    LEFT JOIN vehicle ON vehicle.id = t.vehicle_id
    CROSS JOIN LATERAL (
      SELECT count(*) AS works, count(*) FILTER (WHERE phase = 'closed') AS closed,
        coalesce(sum(estimate_minutes), 0) AS estimate,
        sum(progress * coalesce(nullif(estimate_minutes, 0), 60)) / sum(coalesce(nullif(estimate_minutes, 0), 60)) AS progress
      FROM work WHERE project_id = t.id AND active AND NOT voided) sums`,
  select: {
    vehicleName: sql`vehicle.name`,
    works: sql`sums.works`,
    closedWorks: sql`sums.closed`,
    estimateMinutes: sql`sums.estimate`,
    progress: sql`coalesce(sums.progress, 0)`,
    effortMinutes: sql`(SELECT coalesce(sum(minutes), 0) FROM effort JOIN work ON work.id = effort.work_id
      WHERE work.project_id = t.id AND effort.active AND NOT effort.voided AND work.active AND NOT work.voided)`,
  },
};

@Controller()
export class ProjectsController {
  constructor(private readonly store: Store) {}

  @Handles(projects.list)
  list(ctx: Context, query: ListQuery): Promise<Page<Project>> {
    return this.store.read(ctx).list(ProjectEntity, query, {
      ...PROJECT_VIEW,
      search: ['name', 'description', 'lead', sql`vehicle.name`],
    });
  }

  @Handles(projects.get)
  async get(ctx: Context, { id }: ById): Promise<Project> {
    const reader = this.store.read(ctx);
    return viewed(reader, PROJECT_VIEW, await reader.get(ProjectEntity, id));
  }

  @Handles(projects.create)
  create(ctx: Context, input: InputOf<typeof projects.create>): Promise<Project> {
    return this.save(ctx, (tx) => tx.insert(ProjectEntity, input));
  }

  @Handles(projects.update)
  update(ctx: Context, input: InputOf<typeof projects.update>): Promise<Project> {
    return this.save(ctx, (tx) => tx.update(ProjectEntity, input, input));
  }

  @Handles(projects.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Project> {
    return this.save(ctx, (tx) => tx.deactivate(ProjectEntity, id));
  }

  @Handles(projects.restore)
  restore(ctx: Context, { id }: ById): Promise<Project> {
    return this.save(ctx, (tx) => tx.restore(ProjectEntity, id));
  }

  private save(ctx: Context, step: (tx: Transaction) => Promise<ProjectEntity>): Promise<Project> {
    return this.store.write(ctx, async (tx) => {
      const project = await step(tx);
      checkPeriod(project.startsOn, project.endsOn, 'endsOn');
      return viewed(tx, PROJECT_VIEW, project);
    });
  }
}

export const PROJECT_PICKERS = pickersOf('projects', byName(ProjectEntity));
