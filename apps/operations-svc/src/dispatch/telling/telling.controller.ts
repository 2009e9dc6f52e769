import { Controller } from '@nestjs/common';
import type { InputOf, Page, PayloadOf } from '@remise/contracts';
import { mailFailed } from '@remise/contracts/identity/mail';
import { telling, type Addressee, type Told } from '@remise/contracts/operations/telling';
import { askAhead, Context, Handles, OnEvent, Store, Transaction } from '@remise/service';
import { RunEntity } from '../../planning/runs/run.entity';
import { addresseesOf } from './addressees';
import { Telling, type Choice } from './telling.service';
import { recordFailure } from './told-records';

const visible = (ctx: Context, only?: readonly string[]): Choice => ({
  crew: ctx.can('runs.crew:view'),
  guests: ctx.can('runs.reservations:view'),
  only,
});

@Controller()
export class TellingController {
  constructor(
    private readonly store: Store,
    private readonly telling: Telling,
  ) {}

  @Handles(telling.untold)
  async untold(
    ctx: Context,
    { id, ifCalledOff }: InputOf<typeof telling.untold>,
  ): Promise<Page<Addressee>> {
    const reader = this.store.read(ctx);
    const run = await reader.get(RunEntity, id);
    const status = ifCalledOff ? 'cancelled' : run.status;
    const audiences = await this.telling.audiences(reader, [{ ...run, status }], visible(ctx));
    const items = audiences.flatMap((audience) => addresseesOf(ctx, audience));
    return { items, total: items.length };
  }

  @Handles(telling.tell)
  async tell(ctx: Context, { id, only, ...messages }: InputOf<typeof telling.tell>): Promise<Told> {
    await this.askAbout(ctx, id);
    return this.store.write(ctx, async (tx) =>
      this.telling.tell(tx, [await tx.get(RunEntity, id)], visible(ctx, only), messages),
    );
  }

  @OnEvent(mailFailed, 'untell')
  untell(tx: Transaction, { receipt }: PayloadOf<typeof mailFailed>): Promise<void> {
    return recordFailure(tx, receipt);
  }

  @Handles(telling.toldInPerson)
  async toldInPerson(
    ctx: Context,
    { id, only }: InputOf<typeof telling.toldInPerson>,
  ): Promise<{ told: number }> {
    await this.askAbout(ctx, id);
    return this.store.write(ctx, async (tx) => ({
      told: await this.telling.recordTold(tx, [await tx.get(RunEntity, id)], visible(ctx, only)),
    }));
  }

  private askAbout(ctx: Context, id: string): Promise<void> {
    const reader = this.store.read(ctx);
    return askAhead(ctx, async () =>
      this.telling.audiences(reader, [await reader.get(RunEntity, id)], visible(ctx)),
    );
  }
}
