import { Controller } from '@nestjs/common';
import type { InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { roles } from '@remise/contracts/identity/roles';
import type {
  Explanation,
  Impact,
  MatrixRevision,
  RoleMatrix,
} from '@remise/contracts/identity/roles';
import { Context, Handles, Store } from '@remise/service';
import { listNames } from '../names/user-names';
import { MatrixService, REVISIONS } from './matrix.service';

@Controller()
export class MatrixController {
  constructor(
    private readonly store: Store,
    private readonly rights: MatrixService,
  ) {}

  @Handles(roles.matrix)
  matrix(ctx: Context, input: InputOf<typeof roles.matrix>): Promise<RoleMatrix> {
    return this.rights.matrix(ctx, input);
  }

  @Handles(roles.preview)
  preview(ctx: Context, input: InputOf<typeof roles.preview>): Promise<Impact[]> {
    return this.rights.preview(ctx, input);
  }

  @Handles(roles.change)
  change(ctx: Context, input: InputOf<typeof roles.change>): Promise<RoleMatrix> {
    return this.rights.change(ctx, input);
  }

  @Handles(roles.changeDefault)
  changeDefault(ctx: Context, input: InputOf<typeof roles.changeDefault>): Promise<RoleMatrix> {
    return this.rights.changeDefault(ctx, input);
  }

  @Handles(roles.reset)
  reset(ctx: Context, input: InputOf<typeof roles.reset>): Promise<RoleMatrix> {
    return this.rights.reset(ctx, input);
  }

  @Handles(roles.history)
  history(ctx: Context, query: InputOf<typeof roles.history>): Promise<Page<MatrixRevision>> {
    return this.store
      .read(ctx)
      .list(REVISIONS[query.level], query, { search: ['actorName', 'note'] });
  }

  @Handles(roles.people)
  people(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return listNames(this.store.read(ctx), query);
  }

  @Handles(roles.explain)
  explain(ctx: Context, input: InputOf<typeof roles.explain>): Promise<Explanation> {
    return this.rights.explain(ctx, input);
  }
}
