import { Injectable } from '@nestjs/common';
import { sql, type Reader } from '@remise/service';
import { LRUCache } from 'lru-cache';
import { ClubMatrix } from './club-matrix';
import { ClubRevisionEntity, DefaultRevisionEntity, OwnRoleEntity } from './role.entity';

interface Stamp {
  readonly defaults: number | null;
  readonly overrides: number | null;
  readonly roles: number | null;
}

/** Asks the database each time whether a club's matrix has changed, so no replica can be stale. */
@Injectable()
export class Matrices {
  private readonly compiled = new LRUCache<string, ClubMatrix>({ max: 200 });

  /** Not for a transaction that has changed the matrix: it could still be rolled back. */
  async of(reader: Reader): Promise<ClubMatrix> {
    const stamp = await stampOf(reader);
    const key = JSON.stringify([reader.ctx.club.id, stamp]);
    const matrix = this.compiled.get(key) ?? (await load(reader, stamp));
    this.compiled.set(key, matrix);
    return matrix;
  }
}

export async function loadMatrix(reader: Reader): Promise<ClubMatrix> {
  return load(reader, await stampOf(reader));
}

async function stampOf(reader: Reader): Promise<Stamp> {
  const { id } = reader.ctx.club;
  const [stamp] = await reader.query<Stamp>(sql`
    SELECT (SELECT max(number) FROM default_revision) AS defaults,
      (SELECT max(number) FROM matrix_revision WHERE club_id = ${id}) AS overrides,
      (SELECT sum(version) FROM own_role WHERE club_id = ${id}) AS roles`);
  return stamp as Stamp;
}

async function load(reader: Reader, { defaults, overrides }: Stamp): Promise<ClubMatrix> {
  return new ClubMatrix(
    await reader.find(OwnRoleEntity, {}, 'role'),
    await reader.findOne(DefaultRevisionEntity, { number: defaults ?? 0 }),
    await reader.findOne(ClubRevisionEntity, { number: overrides ?? 0 }),
  );
}
