import { Injectable } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { certificateProblems, certificates } from '@remise/contracts/identity/certificates';
import type { Certificate } from '@remise/contracts/identity/certificates';
import { Context, Store } from '@remise/service';
import type { Transaction } from '@remise/service';
import { editable } from '../users/user-guards';
import { UserEntity } from '../users/user.entity';
import { listWhere } from './certificate-list';
import { CertificateEntity, CertificateTypeEntity } from './certificate.entity';
import { expiryOf } from './certificates.rules';
import { withExpiries } from './expiries';

/** The answer to a write, which holds only if the actor may edit the holder. */
async function settled(tx: Transaction, saved: CertificateEntity): Promise<Certificate> {
  await editable(tx, saved.userId);
  if (saved.expiresOn && saved.expiresOn < saved.issuedOn)
    throw certificateProblems.expiresBeforeIssue().at('expiresOn');
  const query = { sort: 'issuedOn', limit: 1, offset: 0, inactive: !saved.active };
  return (await listWhere(tx, query, { id: saved.id })).items[0] as Certificate;
}

/** Records certificates, and keeps their computed expiries in step. */
@Injectable()
export class CertificatesService {
  constructor(private readonly store: Store) {}

  create(ctx: Context, input: InputOf<typeof certificates.create>): Promise<Certificate> {
    const { userId, typeId, issuedOn } = input;
    return this.store.write(ctx, async (tx) => {
      await tx.reference(UserEntity, userId, 'userId');
      const type = await tx.reference(CertificateTypeEntity, typeId, 'typeId');
      const earlier = await tx.find(CertificateEntity, { userId, typeId, active: true });
      const { expiresOn = expiryOf(type, issuedOn, earlier) } = input;
      const values = { ...input, expiresOn, expiryTyped: input.expiresOn !== undefined };
      return settled(tx, await withExpiries(tx, input, () => tx.insert(CertificateEntity, values)));
    });
  }

  /** An expiry that comes back as it was read has not been typed. */
  update(ctx: Context, input: InputOf<typeof certificates.update>): Promise<Certificate> {
    return this.change(ctx, input.id, (tx, { expiresOn }) => {
      const isTyped = input.expiresOn !== undefined && input.expiresOn !== expiresOn;
      return tx.update(CertificateEntity, input, { ...input, expiryTyped: isTyped || undefined });
    });
  }

  deactivate(ctx: Context, { id }: ById): Promise<Certificate> {
    return this.change(ctx, id, (tx) => tx.deactivate(CertificateEntity, id));
  }

  restore(ctx: Context, { id }: ById): Promise<Certificate> {
    return this.change(ctx, id, (tx) => tx.restore(CertificateEntity, id));
  }

  private change(
    ctx: Context,
    id: string,
    write: (tx: Transaction, before: CertificateEntity) => Promise<CertificateEntity>,
  ): Promise<Certificate> {
    return this.store.write(ctx, async (tx) => {
      const before = await tx.get(CertificateEntity, id);
      return settled(tx, await withExpiries(tx, before, () => write(tx, before)));
    });
  }
}
