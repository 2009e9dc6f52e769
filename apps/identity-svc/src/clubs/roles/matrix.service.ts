import { Injectable } from '@nestjs/common';
import { RESOURCES, type Cell } from '@remise/authz';
import { recordProblems, type InputOf, type Language } from '@remise/contracts';
import { roles } from '@remise/contracts/identity/roles';
import type {
  Explanation,
  Impact,
  MatrixLevel,
  RoleMatrix,
} from '@remise/contracts/identity/roles';
import { Context, Store, type EntityClass } from '@remise/service';
import { UserEntity } from '../../members/users/user.entity';
import type { ClubMatrix, Layer } from './club-matrix';
import { explanationOf } from './explanation.rules';
import { holdersOf } from './holders';
import { Matrices, loadMatrix } from './matrices';
import { impactsOf, revise } from './matrix.rules';
import { rolesOf } from './membership';
import { ClubRevisionEntity, DefaultRevisionEntity, type Revision } from './role.entity';

export const REVISIONS: Record<MatrixLevel, EntityClass<Revision>> = {
  club: ClubRevisionEntity,
  association: DefaultRevisionEntity,
};

function describe(whole: ClubMatrix, level: MatrixLevel, language: Language): RoleMatrix {
  const { version, roles: columns, base, matrix } = whole[level];
  return {
    version,
    roles: [...columns],
    roleNames: columns.map((role) => whole.nameOf(role, language)),
    rows: RESOURCES.map((resource) => ({
      resource,
      marks: columns.map((role) => matrix.mark(resource, role)),
      defaults: columns.map((role) => base.mark(resource, role)),
    })),
  };
}

/** Shows, explains and revises the matrix of a club or of the association. */
@Injectable()
export class MatrixService {
  constructor(
    private readonly store: Store,
    private readonly matrices: Matrices,
  ) {}

  async matrix(ctx: Context, { level }: InputOf<typeof roles.matrix>): Promise<RoleMatrix> {
    return describe(await this.matrices.of(this.store.read(ctx)), level, ctx.language);
  }

  async preview(
    ctx: Context,
    { level, changes }: InputOf<typeof roles.preview>,
  ): Promise<Impact[]> {
    const reader = this.store.read(ctx);
    const whole = await this.matrices.of(reader);
    const supposed = whole.supposing(level, revise(whole[level], changes).cells);
    return impactsOf(await holdersOf(reader), whole.club.matrix, supposed);
  }

  change(ctx: Context, input: InputOf<typeof roles.change>): Promise<RoleMatrix> {
    return this.save(ctx, 'club', input, () => input.changes);
  }

  changeDefault(ctx: Context, input: InputOf<typeof roles.changeDefault>): Promise<RoleMatrix> {
    return this.save(ctx, 'association', input, () => input.changes);
  }

  reset(ctx: Context, input: InputOf<typeof roles.reset>): Promise<RoleMatrix> {
    return this.save(ctx, 'club', input, ({ cells, base, roles: columns }) =>
      cells
        .filter(({ role }) => columns.includes(role))
        .map((cell) => ({ ...cell, mark: base.mark(cell.resource, cell.role) })),
    );
  }

  async explain(
    ctx: Context,
    { userId, resource, action }: InputOf<typeof roles.explain>,
  ): Promise<Explanation> {
    const reader = this.store.read(ctx);
    const user = await reader.get(UserEntity, userId);
    if (!user.active) return { allowed: false, reason: 'inactive', cells: [] };
    const held = await rolesOf(reader, user);
    return explanationOf(await this.matrices.of(reader), held, resource, action);
  }

  private save(
    ctx: Context,
    level: MatrixLevel,
    { version, note }: InputOf<typeof roles.reset>,
    wanted: (layer: Layer) => readonly Cell[],
  ): Promise<RoleMatrix> {
    return this.store.write(ctx, async (tx) => {
      await tx.lock('matrix');
      const layer = (await loadMatrix(tx))[level];
      if (version !== layer.version) throw recordProblems.stale({ currentVersion: layer.version });
      const revised = revise(layer, wanted(layer));
      if (revised.changes.length > 0 || revised.cells.length !== layer.cells.length) {
        await tx.insert(REVISIONS[level], {
          ...revised,
          number: version + 1,
          note,
          actorName: ctx.actor.name,
        });
      }
      return describe(await loadMatrix(tx), level, ctx.language);
    });
  }
}
