import type { Transaction } from '@remise/service';
import { CertificateEntity, CertificateTypeEntity } from './certificate.entity';
import { followingExpiries } from './certificates.rules';

/** Writes one of a person's certificates, and lets the computed expiries of its type follow. */
export async function withExpiries(
  tx: Transaction,
  { userId, typeId }: Pick<CertificateEntity, 'userId' | 'typeId'>,
  write: () => Promise<CertificateEntity>,
): Promise<CertificateEntity> {
  await tx.lock(`certificates/${userId}`);
  const chain = (): Promise<CertificateEntity[]> =>
    tx.find(CertificateEntity, { userId, typeId, active: true }, 'issuedOn');
  const before = await chain();
  const saved = await write();
  const type = await tx.get(CertificateTypeEntity, typeId);
  for (const [id, expiresOn] of followingExpiries(type, before, await chain()))
    await tx.update(CertificateEntity, { id }, { expiresOn, expiryTyped: false });
  return tx.get(CertificateEntity, saved.id);
}
