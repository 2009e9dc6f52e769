import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { certificateProblems } from '@remise/contracts/identity/certificates';
import { qualifications, type Qualification } from '@remise/contracts/identity/qualifications';
import { Context, Handles, Store, sql, type Reader } from '@remise/service';
import { CertificateTypeEntity } from '../certificates/certificate.entity';
import { FunctionEntity } from '../functions/function.entity';
import { checkedIds } from '../references';
import { QualificationEntity } from './qualification.entity';

/** A function that adds the names of a qualification's certificate types. */
async function namer(reader: Reader): Promise<(record: QualificationEntity) => Qualification> {
  const types = await reader.find(CertificateTypeEntity, {});
  const names = new Map(types.map(({ id, name }) => [id, name]));
  return (record) => ({
    ...record,
    certificateTypeNames: record.certificateTypeIds.map((id) => names.get(id) ?? ''),
  });
}

@Controller()
export class QualificationsController {
  constructor(private readonly store: Store) {}

  @Handles(qualifications.list)
  async list(ctx: Context, query: ListQuery): Promise<Page<Qualification>> {
    const reader = this.store.read(ctx);
    const page = await reader.list(QualificationEntity, query, { search: ['name'] });
    return { ...page, items: page.items.map(await namer(reader)) };
  }

  @Handles(qualifications.get)
  async get(ctx: Context, { id }: ById): Promise<Qualification> {
    const reader = this.store.read(ctx);
    return (await namer(reader))(await reader.get(QualificationEntity, id));
  }

  @Handles(qualifications.create)
  create(ctx: Context, input: InputOf<typeof qualifications.create>): Promise<Qualification> {
    return this.store.write(ctx, async (tx) => {
      const certificateTypeIds = await checkedIds(
        tx,
        CertificateTypeEntity,
        'certificateTypeIds',
        input.certificateTypeIds,
      );
      return (await namer(tx))(
        await tx.insert(QualificationEntity, { ...input, certificateTypeIds }),
      );
    });
  }

  @Handles(qualifications.update)
  update(ctx: Context, input: InputOf<typeof qualifications.update>): Promise<Qualification> {
    return this.store.write(ctx, async (tx) => {
      const { certificateTypeIds: held } = await tx.load(QualificationEntity, input);
      const certificateTypeIds = await checkedIds(
        tx,
        CertificateTypeEntity,
        'certificateTypeIds',
        input.certificateTypeIds ?? held,
        held,
      );
      return (await namer(tx))(
        await tx.update(QualificationEntity, input, { ...input, certificateTypeIds }),
      );
    });
  }

  @Handles(qualifications.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Qualification> {
    return this.store.write(ctx, async (tx) => {
      const qualification = await tx.deactivate(QualificationEntity, id);
      const user = await tx.findOne(
        FunctionEntity,
        sql`t.active AND ${id} = ANY(t.qualification_ids)`,
      );
      if (user) throw certificateProblems.stillNeeded({ name: user.name });
      return (await namer(tx))(qualification);
    });
  }

  @Handles(qualifications.restore)
  restore(ctx: Context, { id }: ById): Promise<Qualification> {
    return this.store.write(ctx, async (tx) =>
      (await namer(tx))(await tx.restore(QualificationEntity, id)),
    );
  }
}
