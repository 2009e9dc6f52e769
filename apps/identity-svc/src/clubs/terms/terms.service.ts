import { Injectable } from '@nestjs/common';
import type { Done, InputOf } from '@remise/contracts';
import { terms, termsProblems, type Terms } from '@remise/contracts/identity/terms';
import { Context, Store, type Target, type Transaction } from '@remise/service';
import { ownUserId } from '../roles/membership';
import { inForce } from './terms-in-force';
import { AcceptanceEntity, TermsEntity } from './terms.entity';

async function requireDraft(tx: Transaction, target: Target): Promise<void> {
  if ((await tx.load(TermsEntity, target)).publishedAt) throw termsProblems.published();
}

/** Takes terms of use from draft to published to accepted. */
@Injectable()
export class TermsService {
  constructor(private readonly store: Store) {}

  update(ctx: Context, input: InputOf<typeof terms.update>): Promise<Terms> {
    return this.store.write(ctx, async (tx) => {
      await requireDraft(tx, input);
      return tx.update(TermsEntity, input, input);
    });
  }

  publish(ctx: Context, input: InputOf<typeof terms.publish>): Promise<Terms> {
    return this.store.write(ctx, async (tx) => {
      await tx.lock('terms');
      await requireDraft(tx, input);
      const last = await tx.findOne(TermsEntity, inForce(ctx.club.id));
      return tx.update(TermsEntity, input, {
        number: (last?.number ?? 0) + 1,
        publishedAt: new Date().toISOString(),
      });
    });
  }

  accept(ctx: Context, { termsId }: InputOf<typeof terms.accept>): Promise<Done> {
    const acceptance = { termsId, userId: ownUserId(ctx) };
    return this.store.write(ctx, async (tx) => {
      await tx.lock(`acceptance ${acceptance.userId}`);
      const current = await tx.findOne(TermsEntity, inForce(ctx.club.id));
      if (current?.id !== termsId) throw termsProblems.notInForce();
      if (!(await tx.findOne(AcceptanceEntity, acceptance)))
        await tx.insert(AcceptanceEntity, acceptance);
      return {};
    });
  }
}
