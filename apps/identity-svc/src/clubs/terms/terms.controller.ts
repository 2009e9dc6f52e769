import { Controller } from '@nestjs/common';
import type { ById, Done, InputOf, ListQuery, Page } from '@remise/contracts';
import { terms, termsProblems } from '@remise/contracts/identity/terms';
import type { Acceptance, CurrentTerms, Terms, TermsEntry } from '@remise/contracts/identity/terms';
import { Context, Handles, Store, sql, type Target, type Transaction } from '@remise/service';
import { ownUserId } from '../roles/membership';
import { inForce } from './terms-in-force';
import { AcceptanceEntity, TermsEntity } from './terms.entity';

async function requireDraft(tx: Transaction, target: Target): Promise<void> {
  if ((await tx.load(TermsEntity, target)).publishedAt) throw termsProblems.published();
}

@Controller()
export class TermsController {
  constructor(private readonly store: Store) {}

  @Handles(terms.list)
  list(ctx: Context, query: ListQuery): Promise<Page<TermsEntry>> {
    return this.store.read(ctx).list(TermsEntity, query, {
      search: ['title', 'text'],
      select: {
        accepted: sql<number>`(SELECT count(*) FROM acceptance a WHERE a.club_id = t.club_id AND a.terms_id = t.id)`,
      },
    });
  }

  @Handles(terms.get)
  get(ctx: Context, { id }: ById): Promise<Terms> {
    return this.store.read(ctx).get(TermsEntity, id);
  }

  @Handles(terms.create)
  create(ctx: Context, input: InputOf<typeof terms.create>): Promise<Terms> {
    return this.store.write(ctx, (tx) => tx.insert(TermsEntity, input));
  }

  @Handles(terms.update)
  update(ctx: Context, input: InputOf<typeof terms.update>): Promise<Terms> {
    return this.store.write(ctx, async (tx) => {
      await requireDraft(tx, input);
      return tx.update(TermsEntity, input, input);
    });
  }

  @Handles(terms.publish)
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

  @Handles(terms.acceptances)
  async acceptances(
    ctx: Context,
    query: InputOf<typeof terms.acceptances>,
  ): Promise<Page<Acceptance>> {
    const reader = this.store.read(ctx);
    const { id: termsId } = await reader.get(TermsEntity, query.id);
    const name = sql<string>`u.first_name || ' ' || u.last_name`;
    return reader.list(AcceptanceEntity, query, {
      where: { termsId },
      join: sql`JOIN club_user u ON u.id = t.user_id`,
      select: { name },
      search: [name],
    });
  }

  @Handles(terms.current)
  async current(ctx: Context): Promise<CurrentTerms> {
    const reader = this.store.read(ctx);
    const { userId } = ctx.actor;
    const current = await reader.findOne(TermsEntity, inForce(ctx.club.id));
    const acceptance =
      current && userId
        ? await reader.findOne(AcceptanceEntity, { termsId: current.id, userId })
        : undefined;
    return { terms: current ?? null, acceptedAt: acceptance?.createdAt ?? null };
  }

  @Handles(terms.accept)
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
