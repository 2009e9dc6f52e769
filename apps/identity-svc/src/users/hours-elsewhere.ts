import { LIMITS } from '@remise/contracts';
import { effort, type Effort } from '@remise/contracts/maintenance/work-records';
import { myRuns } from '@remise/contracts/operations/my-runs';
import type { Bus, Context } from '@remise/service';

async function workshopHours(bus: Bus, ctx: Context, userId: string): Promise<object[]> {
  const all: Effort[] = [];
  for (;;) {
    const { items } = await bus.call(ctx, effort.list, {
      userId,
      sort: 'day',
      limit: LIMITS.pageRows,
      offset: all.length,
    });
    all.push(...items);
    if (items.length < LIMITS.pageRows)
      return all.map(({ day, minutes, workTitle, remark }) => ({
        day,
        minutes,
        workTitle,
        remark,
      }));
  }
}

/** What the other services have booked for a person, as far as the actor may view it. */
export async function hoursElsewhere(bus: Bus, ctx: Context, userId: string): Promise<object> {
  const seesDuties = userId === ctx.actor.userId && ctx.can('account.runs:view');
  return {
    ...(ctx.can('works.effort:view') && { workshopHours: await workshopHours(bus, ctx, userId) }),
    ...(seesDuties && { dutyHours: (await bus.call(ctx, myRuns.hours, {})).items }),
  };
}
