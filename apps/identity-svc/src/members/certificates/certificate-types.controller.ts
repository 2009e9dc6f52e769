import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import {
  certificateProblems,
  certificateTypes,
  certificates,
  type CertificateType,
} from '@remise/contracts/identity/certificates';
import { qualifications } from '@remise/contracts/identity/qualifications';
import { Context, Handles, Store, sql } from '@remise/service';
import { QualificationEntity } from '../qualifications/qualification.entity';
import { CertificateTypeEntity } from './certificate.entity';

function plausible(type: CertificateTypeEntity): CertificateTypeEntity {
  if (type.validityMonths !== null && type.renewalMonths > type.validityMonths)
    throw certificateProblems.renewalTooLong().at('renewalMonths');
  return type;
}

@Controller()
export class CertificateTypesController {
  constructor(private readonly store: Store) {}

  @Handles(certificateTypes.list)
  list(ctx: Context, query: ListQuery): Promise<Page<CertificateType>> {
    return this.store.read(ctx).list(CertificateTypeEntity, query, { search: ['name'] });
  }

  @Handles(certificates.types)
  forCertificate(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.list(ctx, query);
  }

  @Handles(qualifications.types)
  forQualification(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.list(ctx, query);
  }

  @Handles(certificateTypes.get)
  get(ctx: Context, { id }: ById): Promise<CertificateType> {
    return this.store.read(ctx).get(CertificateTypeEntity, id);
  }

  @Handles(certificateTypes.create)
  create(ctx: Context, input: InputOf<typeof certificateTypes.create>): Promise<CertificateType> {
    return this.store.write(ctx, async (tx) =>
      plausible(await tx.insert(CertificateTypeEntity, input)),
    );
  }

  @Handles(certificateTypes.update)
  update(ctx: Context, input: InputOf<typeof certificateTypes.update>): Promise<CertificateType> {
    return this.store.write(ctx, async (tx) => {
      const before = await tx.load(CertificateTypeEntity, input);
      const type = await tx.update(CertificateTypeEntity, input, input);
      const isAsItWas =
        type.validityMonths === before.validityMonths &&
        type.renewalMonths === before.renewalMonths;
      return isAsItWas ? type : plausible(type);
    });
  }

  @Handles(certificateTypes.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<CertificateType> {
    return this.store.write(ctx, async (tx) => {
      const type = await tx.deactivate(CertificateTypeEntity, id);
      const user = await tx.findOne(
        QualificationEntity,
        sql`t.active AND ${id} = ANY(t.certificate_type_ids)`,
      );
      if (user) throw certificateProblems.stillNeeded({ name: user.name });
      return type;
    });
  }

  @Handles(certificateTypes.restore)
  restore(ctx: Context, { id }: ById): Promise<CertificateType> {
    return this.store.write(ctx, (tx) => tx.restore(CertificateTypeEntity, id));
  }
}
