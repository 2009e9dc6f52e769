import { viewSourceController, type ViewSource } from '@remise/data-views';
import { sql } from '@remise/service';
import { visiblePhases } from '../../works/works/work-access';

const vehicles: ViewSource = {
  source: 'vehicles',
  from: sql`vehicle t`,
  where: ({ club }) => sql`t.club_id = ${club.id} AND t.active`,
  lists: { trainCategories: sql`t.train_categories` },
  values: () => ({ trainCategories: sql`array_to_string(t.train_categories, ', ')` }),
};

const works: ViewSource = {
  source: 'works',
  from: sql`work t
    LEFT JOIN vehicle ON vehicle.id = t.vehicle_id
    LEFT JOIN component ON component.id = t.component_id
    LEFT JOIN project ON project.id = t.project_id`,
  where: (ctx) =>
    sql`t.club_id = ${ctx.club.id} AND t.active AND NOT t.voided AND t.phase = ANY(${visiblePhases(ctx)})`,
  values: () => ({
    vehicleName: sql`vehicle.name`,
    componentName: sql`component.name`,
    projectName: sql`project.name`,
    doneYear: sql`extract(year FROM t.done_on)::int`,
    // Hundredths of an hour.
    effort: sql`(SELECT round(coalesce(sum(minutes), 0) / 0.6)::int FROM effort
      WHERE club_id = t.club_id AND work_id = t.id AND active AND NOT voided)`,
  }),
};

export const ViewSourceController = viewSourceController('maintenance', vehicles, works);
