import { Controller } from '@nestjs/common';
import type { ById, Done, InputOf, ListQuery, Page } from '@remise/contracts';
import { terms } from '@remise/contracts/identity/terms';
import type { Acceptance, CurrentTerms, Terms, TermsEntry } from '@remise/contracts/identity/terms';
import { Context, Handles, Store, sql } from '@remise/service';
import { inForce } from './terms-in-force';
import { AcceptanceEntity, TermsEntity } from './terms.entity';
import { TermsService } from './terms.service';

@Controller()
export class TermsController {
  constructor(
    private readonly store: Store,
    private readonly terms: TermsService,
  ) {}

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
    return this.terms.update(ctx, input);
  }

  @Handles(terms.publish)
  publish(ctx: Context, input: InputOf<typeof terms.publish>): Promise<Terms> {
    return this.terms.publish(ctx, input);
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
  accept(ctx: Context, input: InputOf<typeof terms.accept>): Promise<Done> {
    return this.terms.accept(ctx, input);
  }
}
