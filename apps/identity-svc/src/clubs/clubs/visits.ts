import { type Context, type Store } from '@remise/service';
import { VisitEntity } from './visit.entity';

/** Logs the first request of each session on each day, whatever client it comes from. */
export async function noteVisit(store: Store, ctx: Context, sessionId: string): Promise<void> {
  const visit = { sessionId, day: ctx.today };
  if (await store.read(ctx).findOne(VisitEntity, visit)) return;
  await store.write(ctx, async (tx) => {
    await tx.lock('visits');
    if (!(await tx.findOne(VisitEntity, visit)))
      await tx.insert(VisitEntity, { ...visit, name: ctx.actor.name });
  });
}
