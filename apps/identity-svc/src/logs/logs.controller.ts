import { Controller, type Type } from '@nestjs/common';
import { recordProblems, type InputOf, type Page, type PayloadOf } from '@remise/contracts';
import { changes, history, type Change } from '@remise/contracts/identity/logs';
import { userAnonymised } from '@remise/contracts/identity/users';
import { Context, Handles, OnEvent, Transaction, sql, type Feature } from '@remise/service';
import { checkViewable, visibleParts } from './records.rules';
import { Trails } from './trails';

@Controller()
class LogsController {
  constructor(private readonly trails: Trails) {}

  @Handles(changes.list)
  list(ctx: Context, query: InputOf<typeof changes.list>): Promise<Page<Change>> {
    return this.trails.page(ctx, query);
  }

  @Handles(changes.mine)
  mine(ctx: Context, query: InputOf<typeof changes.mine>): Promise<Page<Change>> {
    return this.trails.page(ctx, { ...query, actorId: ctx.accountId });
  }

  /** No service may change its trail, so the name is replaced whenever an entry is read. */
  @OnEvent(userAnonymised, 'logs')
  async forget(
    tx: Transaction,
    { accountId, name }: PayloadOf<typeof userAnonymised>,
  ): Promise<void> {
    if (!accountId) return;
    await tx.query(
      sql`INSERT INTO former_actor (club_id, account_id, label) VALUES (${tx.ctx.club.id}, ${accountId}, ${name})`,
    );
  }
}

/** A route that names the kind of record finds only records of that kind. */
function historyController(
  operation: (typeof history)[keyof typeof history],
  table?: string,
): Type {
  @Controller()
  class HistoryController {
    constructor(private readonly trails: Trails) {}

    @Handles(operation)
    async history(
      ctx: Context,
      { id, ...query }: InputOf<typeof operation>,
    ): Promise<Page<Change>> {
      const found = await this.trails.locate(ctx, id);
      if (table && found.table !== table) throw recordProblems.notFound();
      checkViewable(found.table, found.values, ctx);
      const parts = visibleParts(ctx.rights, found.table);
      const services = new Set([found.service, ...parts.flatMap(({ service }) => service ?? [])]);
      return this.trails.page(ctx, { ...query, record: { id, parts } }, [...services]);
    }
  }
  return HistoryController;
}

export const logsFeature: Feature = {
  providers: [Trails],
  controllers: [
    LogsController,
    historyController(history.record),
    historyController(history.vehicle, 'vehicle'),
    historyController(history.run, 'run'),
    historyController(history.work, 'work'),
    historyController(history.user, 'club_user'),
    historyController(history.item, 'item'),
  ],
};
