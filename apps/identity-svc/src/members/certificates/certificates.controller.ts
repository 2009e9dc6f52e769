import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import {
  certificateProblems,
  certificates,
  type Certificate,
} from '@remise/contracts/identity/certificates';
import { Context, Handles, Store, sql } from '@remise/service';
import type { Reader, Sql, Transaction, Where } from '@remise/service';
import { ownUserId } from '../../clubs/roles/membership';
import { papersOf } from '../users/reach';
import { editable } from '../users/user-guards';
import { UserEntity } from '../users/user.entity';
import { CertificateEntity, CertificateTypeEntity } from './certificate.entity';
import { assess, expiryOf } from './certificates.rules';
import { withExpiries } from './expiries';

/** Another certificate ends later, and leaves no gap that lies ahead. */
const renewedBy = (today: string): Sql<boolean> => sql`EXISTS (
  SELECT FROM certificate later
  WHERE later.club_id = t.club_id AND later.user_id = t.user_id AND later.type_id = t.type_id AND later.active
    AND coalesce(later.expires_on, 'infinity') > t.expires_on
    AND later.issued_on <= greatest(t.expires_on + 1, ${today}::date))`;

async function listWhere(
  reader: Reader,
  query: ListQuery,
  where: Where<CertificateEntity>,
): Promise<Page<Certificate>> {
  const userName = sql<string>`u.first_name || ' ' || u.last_name`;
  const typeName = sql<string>`k.name`;
  const { today } = reader.ctx;
  const renewed = renewedBy(today);
  const { items, total } = await reader.list(CertificateEntity, query, {
    where,
    join: sql`JOIN club_user u ON u.id = t.user_id JOIN certificate_type k ON k.id = t.type_id`,
    select: { userName, typeName, renewalMonths: sql<number>`k.renewal_months`, renewed },
    search: [userName, typeName, 'number'],
    sorts: { typeName: [typeName, 'issuedOn'] },
  });
  const rated = items.map((item) => {
    const kind = { name: item.typeName, validityMonths: null, renewalMonths: item.renewalMonths };
    const { standing } = assess(kind, [item], today);
    return { ...item, standing: item.renewed && standing === 'expiring' ? 'valid' : standing };
  });
  return { items: rated, total };
}

/** The answer to a write, which holds only if the actor may edit the holder. */
async function settled(tx: Transaction, saved: CertificateEntity): Promise<Certificate> {
  await editable(tx, saved.userId);
  if (saved.expiresOn && saved.expiresOn < saved.issuedOn)
    throw certificateProblems.expiresBeforeIssue().at('expiresOn');
  const query = { sort: 'issuedOn', limit: 1, offset: 0, inactive: !saved.active };
  return (await listWhere(tx, query, { id: saved.id })).items[0] as Certificate;
}

@Controller()
export class CertificatesController {
  constructor(private readonly store: Store) {}

  @Handles(certificates.list)
  list(ctx: Context, query: InputOf<typeof certificates.list>): Promise<Page<Certificate>> {
    return listWhere(this.store.read(ctx), query, papersOf(ctx, query.userId));
  }

  @Handles(certificates.mine)
  mine(ctx: Context, query: ListQuery): Promise<Page<Certificate>> {
    return listWhere(this.store.read(ctx), query, { userId: ownUserId(ctx) });
  }

  @Handles(certificates.create)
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
  @Handles(certificates.update)
  update(ctx: Context, input: InputOf<typeof certificates.update>): Promise<Certificate> {
    return this.change(ctx, input.id, (tx, { expiresOn }) => {
      const isTyped = input.expiresOn !== undefined && input.expiresOn !== expiresOn;
      return tx.update(CertificateEntity, input, { ...input, expiryTyped: isTyped || undefined });
    });
  }

  @Handles(certificates.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Certificate> {
    return this.change(ctx, id, (tx) => tx.deactivate(CertificateEntity, id));
  }

  @Handles(certificates.restore)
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
