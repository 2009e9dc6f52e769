import { Controller } from '@nestjs/common';
import {
  recordProblems,
  type ClubInfo,
  type Download,
  type InputOf,
  type ListQuery,
  type Page,
  type PayloadOf,
} from '@remise/contracts';
import {
  clubCalls,
  clubProblems,
  clubs,
  type Club,
  type Visit,
} from '@remise/contracts/identity/clubs';
import { operatingRulesChanged } from '@remise/contracts/operations/operating-rules';
import { Pictures } from '@remise/files';
import { Context, Handles, OnEvent, Store, Transaction } from '@remise/service';
import { JobFailure } from '@remise/workers';
import { ClubEntity } from './club.entity';
import { foundClub } from './found-club';
import { VisitEntity } from './visit.entity';

/** What a PDF can embed. */
const LOGO_TYPES = ['image/png', 'image/jpeg'];
const LOGO_BYTES = 2 * 2 ** 20;

@Controller()
export class ClubsController {
  constructor(
    private readonly store: Store,
    private readonly pictures: Pictures,
  ) {}

  @Handles(clubs.create)
  create(ctx: Context, input: InputOf<typeof clubs.create>): Promise<Club> {
    return this.store.write(ctx, (tx) => foundClub(tx, input));
  }

  @Handles(clubs.get)
  get(ctx: Context): Promise<Club> {
    return this.store.read(ctx).get(ClubEntity, ctx.club.id);
  }

  @Handles(clubs.update)
  update(ctx: Context, { publicRoster, ...input }: InputOf<typeof clubs.update>): Promise<Club> {
    return this.store.write(ctx, (tx) =>
      tx.update(ClubEntity, { id: ctx.club.id, version: input.version }, input),
    );
  }

  /** A copy for showing. operations-svc decides, and has the change in its audit trail. */
  @OnEvent(operatingRulesChanged, 'club')
  copyRules(
    tx: Transaction,
    { publicRoster }: PayloadOf<typeof operatingRulesChanged>,
  ): Promise<void> {
    return tx.updateUnaudited(ClubEntity, tx.ctx.club.id, { publicRoster });
  }

  @Handles(clubs.logo)
  async logo(ctx: Context): Promise<Download> {
    const { logo } = await this.get(ctx);
    if (!logo) throw recordProblems.notFound();
    return logo;
  }

  @Handles(clubs.setLogo)
  async setLogo(ctx: Context, { file }: InputOf<typeof clubs.setLogo>): Promise<Club> {
    if (!LOGO_TYPES.includes(file.mediaType) || file.size > LOGO_BYTES)
      throw clubProblems.badLogo().at('file');
    // The logo is public.
    const logo = await this.pictures.withoutMetadata(ctx, file).catch((error: unknown) => {
      throw error instanceof JobFailure ? clubProblems.badLogo().at('file') : error;
    });
    return this.store.write(ctx, (tx) => tx.update(ClubEntity, ctx.club, { logo }));
  }

  @Handles(clubs.removeLogo)
  removeLogo(ctx: Context): Promise<Club> {
    return this.store.write(ctx, (tx) => tx.update(ClubEntity, ctx.club, { logo: null }));
  }

  @Handles(clubs.visits)
  visits(ctx: Context, query: ListQuery): Promise<Page<Visit>> {
    return this.store.read(ctx).list(VisitEntity, query, { search: ['name'] });
  }

  @Handles(clubCalls.publicity)
  publicity(ctx: Context): Promise<Club> {
    return this.get(ctx);
  }

  @Handles(clubCalls.active)
  active(ctx: Context): Promise<ClubInfo[]> {
    return this.store.read(ctx).find(ClubEntity, { active: true }, 'name');
  }
}
