import { viewSourceController } from '@remise/data-views';
import { sql } from '@remise/service';

export const ViewSourceController = viewSourceController('identity', {
  source: 'clubs',
  from: sql`club t, member_counts(t.id) counts`,
  where: (ctx) => (ctx.isSuperadmin ? sql`t.active` : sql`t.id = ${ctx.club.id}`),
  values: () => ({
    members: sql`counts.members`,
    accounts: sql`counts.accounts`,
    createdOn: sql`(t.created_at AT TIME ZONE t.time_zone)::date`,
  }),
});
