import { Controller, type Type } from '@nestjs/common';
import { recordProblems, type InputOf, type Page } from '@remise/contracts';
import { changes, history, type Change } from '@remise/contracts/identity/logs';
import { Context, Handles, Store } from '@remise/service';
import { isWithinReach } from '../../members/users/reach';
import { PAPER_TABLES } from './papers';
import { checkViewable, visibleParts } from './records.rules';
import { AuditReader } from './audit-reader';

@Controller()
export class LogsController {
  constructor(private readonly audit: AuditReader) {}

  @Handles(changes.list)
  list(ctx: Context, query: InputOf<typeof changes.list>): Promise<Page<Change>> {
    return this.audit.page(ctx, query);
  }

  @Handles(changes.mine)
  mine(ctx: Context, query: InputOf<typeof changes.mine>): Promise<Page<Change>> {
    return this.audit.page(ctx, { ...query, actorId: ctx.accountId });
  }
}

/** A route that names the kind of record finds only records of that kind. */
function historyController(
  operation: (typeof history)[keyof typeof history],
  table?: string,
): Type {
  @Controller()
  class HistoryController {
    constructor(
      private readonly audit: AuditReader,
      private readonly store: Store,
    ) {}

    @Handles(operation)
    async history(
      ctx: Context,
      { id, ...query }: InputOf<typeof operation>,
    ): Promise<Page<Change>> {
      const found = await this.audit.locate(ctx, id);
      if (table && found.table !== table) throw recordProblems.notFound();
      checkViewable(found.table, found.values, ctx);
      const withdrawn = await this.audit.withdrawn(ctx, [{ entity: found.table, recordId: id }]);
      if (withdrawn.has(id)) throw recordProblems.notFound();
      const isPaper = PAPER_TABLES.includes(found.table);
      const holder = isPaper ? String(found.values['userId']) : found.table === 'club_user' && id;
      const inReach = !holder || (await isWithinReach(this.store.read(ctx), holder));
      if (isPaper && !inReach) throw recordProblems.notFound();
      const parts = visibleParts(ctx.rights, found.table).filter(
        (part) => inReach || !PAPER_TABLES.includes(part.table),
      );
      const services = new Set([found.service, ...parts.flatMap(({ service }) => service ?? [])]);
      return this.audit.page(ctx, { ...query, record: { id, parts } }, [...services]);
    }
  }
  return HistoryController;
}

export const LOGS_CONTROLLERS = [
  historyController(history.record),
  historyController(history.vehicle, 'vehicle'),
  historyController(history.run, 'run'),
  historyController(history.work, 'work'),
  historyController(history.user, 'club_user'),
  historyController(history.item, 'item'),
];
