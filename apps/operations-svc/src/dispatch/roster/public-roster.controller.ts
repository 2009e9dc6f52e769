import { Controller } from '@nestjs/common';
import { addToDay } from '@remise/contracts';
import { ROSTER_DAYS, roster, rosterProblems } from '@remise/contracts/operations/roster';
import type { PublicRoster } from '@remise/contracts/operations/roster';
import { Context, Directory, Handles, Store, sql } from '@remise/service';
import { dutiesWhere } from '../../crew/duties/duty-queries';
import { Staffing } from '../../crew/duties/staffing.service';
import { groupedBy } from '../../master-data/directory/lists';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import { RunEntity } from '../../planning/runs/run.entity';

/** Opt-in twice: the club decides whether there is one, and each person whether it names them. */
@Controller()
export class PublicRosterController {
  constructor(
    private readonly store: Store,
    private readonly staffing: Staffing,
    private readonly directory: Directory,
  ) {}

  @Handles(roster.published)
  async published(ctx: Context): Promise<PublicRoster> {
    const { publicRoster } = await rulesOf(this.store.read(ctx));
    if (!publicRoster) throw rosterProblems.notPublished();
    return this.preview(ctx);
  }

  @Handles(roster.publicPreview)
  async preview(ctx: Context): Promise<PublicRoster> {
    const reader = this.store.read(ctx);
    const until = addToDay(ctx.today, { days: ROSTER_DAYS });
    const runs = await reader.find(
      RunEntity,
      sql`t.active AND t.status = 'confirmed' AND t.last_day >= ${ctx.today} AND t.day < ${until}`,
      'day',
      'startsAt',
    );
    const runIds = runs.map(({ id }) => id);
    const rows = await dutiesWhere(reader, sql`d.active AND d.run_id = ANY(${runIds})`);
    const dutiesOf = groupedBy(await this.staffing.named(reader, rows), ({ runId }) => runId);
    const userIds = rows.map(({ userId }) => userId);
    const people = await this.directory.byId(ctx, 'people', userIds);
    return {
      clubName: ctx.club.name,
      published: (await rulesOf(reader)).publicRoster,
      runs: runs.map(({ id, day, kind, title }) => ({
        day,
        kind,
        title: kind === 'charter' ? '' : title,
        duties: dutiesOf(id).map((duty) => {
          const person = people.get(duty.userId ?? '');
          const userName = person?.active && person.namedInPublic ? person.name : '';
          return { ...duty, filled: duty.userId !== null, userName };
        }),
      })),
    };
  }
}
