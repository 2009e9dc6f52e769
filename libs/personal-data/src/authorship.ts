import type { FormerMember } from '@remise/contracts/identity/personal-data';
import { sql, type Sql } from '@remise/service';

type Acting = Pick<FormerMember, 'accountId' | 'until' | 'asOthers'>;

const acted = ({ accountId, until, asOthers }: Acting, account: Sql, at: Sql): Sql =>
  sql`(${account} = ${accountId} AND ${at} <= ${until} AND NOT ${at} <@ ${asOthers}::tstzmultirange)`;

/** The person created the record `t`. Their account alone does not say so. */
export const createdBy = (person: Acting): Sql =>
  acted(person, sql`t.created_by`, sql`t.created_at`);

/** The person made the audit entry `t`. */
export const changedBy = (person: Acting): Sql => acted(person, sql`t.actor_id`, sql`t.at`);
