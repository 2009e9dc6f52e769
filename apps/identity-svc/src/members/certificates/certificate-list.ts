import { type ListQuery, type Page } from '@remise/contracts';
import { type Certificate } from '@remise/contracts/identity/certificates';
import { sql, type Reader, type Sql, type Where } from '@remise/service';
import { CertificateEntity } from './certificate.entity';
import { assess } from './certificates.rules';

/** Another certificate ends later, and leaves no gap that lies ahead. */
export const renewedBy = (today: string): Sql<boolean> => sql`EXISTS (
  SELECT FROM certificate later
  WHERE later.club_id = t.club_id AND later.user_id = t.user_id AND later.type_id = t.type_id AND later.active
    AND coalesce(later.expires_on, 'infinity') > t.expires_on
    AND later.issued_on <= greatest(t.expires_on + 1, ${today}::date))`;

export async function listWhere(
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
