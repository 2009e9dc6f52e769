import { Controller, type Type } from '@nestjs/common';
import type { Call, InputOf, Page, PayloadOf } from '@remise/contracts';
import { archiveItems } from '@remise/contracts/archive/items';
import { changes, history, type Change, type HistoryKind } from '@remise/contracts/identity/logs';
import { userAnonymised, users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { runs } from '@remise/contracts/operations/runs';
import { Bus, Context, Handles, OnEvent, Transaction, sql, type Feature } from '@remise/service';
import { Trails } from './trails';
import { seesTable } from './visibility.rules';

@Controller()
export class LogsController {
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

/** `get` is asked first, as the reader, so a history is open to exactly those who can open the record. */
function historyOf(kind: HistoryKind, get: Call, tables: readonly string[]): Type {
  @Controller()
  class HistoryController {
    constructor(
      private readonly trails: Trails,
      private readonly bus: Bus,
    ) {}

    @Handles(history[kind])
    async history(
      ctx: Context,
      { id, ...query }: InputOf<typeof history.run>,
    ): Promise<Page<Change>> {
      await this.bus.call(ctx, get, { id });
      const parts = tables.filter((table) => seesTable(ctx.rights, table));
      return this.trails.page(ctx, { ...query, record: { id, field: `${kind}Id`, parts } }, [
        get.service,
      ]);
    }
  }
  return HistoryController;
}

export const logsFeature: Feature = {
  providers: [Trails],
  controllers: [
    LogsController,
    historyOf('vehicle', vehicles.get, ['milestone', 'loan', 'reading', 'release']),
    historyOf('run', runs.get, [
      'stop',
      'consist_entry',
      'guest_vehicle',
      'duty',
      'reservation',
      'closing',
    ]),
    historyOf('work', works.getOpen, ['effort', 'work_note']),
    historyOf('user', users.get, ['certificate', 'id_document']),
    historyOf('item', archiveItems.get, ['item_version']),
  ],
};
