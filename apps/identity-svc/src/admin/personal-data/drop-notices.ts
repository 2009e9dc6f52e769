import type { FormerMember } from '@remise/contracts/identity/personal-data';
import { sql, type Sql, type Transaction } from '@remise/service';

/**
 * Deletes what a stand-in's name would not make harmless: the reminders that told others of the
 * person's certificates, which are health data, and mail that went to their address as an outsider's.
 */
export async function dropNotices(tx: Transaction, person: FormerMember): Promise<void> {
  const page = `/users/${person.userId}/`;
  const earlier = sql`club_id = ${tx.ctx.club.id} AND created_at <= ${person.until}`;
  const starts = person.names
    .filter((name) => !person.sharedNames.includes(name))
    .map((name) => `\n${name}, `);
  const hasTheirLine = (text: Sql): Sql =>
    sql`EXISTS (SELECT FROM unnest(${starts}::text[]) start WHERE strpos(chr(10) || ${text}, start) > 0)`;
  const otherLines = (text: Sql): Sql => sql`array_to_string(ARRAY(
    SELECT line FROM string_to_table(${text}, chr(10)) line WHERE NOT ${hasTheirLine(sql`line`)}), chr(10))`;

  await tx.query(sql`
    UPDATE message SET text = ${otherLines(sql`text`)}
    WHERE ${earlier} AND link = '/users' AND ${hasTheirLine(sql`text`)}`);
  await tx.query(sql`
    DELETE FROM message WHERE ${earlier} AND (starts_with(link, ${page}) OR link = '/users' AND text = '')`);
  await tx.query(sql`
    DELETE FROM mail WHERE ${earlier}
      AND (created_by IS NULL AND strpos(body, ${page}) > 0 OR user_id IS NULL AND address = ANY(${person.contacts}))`);
  for (const table of [sql`mail`, sql`sms`])
    await tx.query(sql`
      UPDATE ${table} SET body = ${otherLines(sql`body`)}
      WHERE ${earlier} AND created_by IS NULL AND ${hasTheirLine(sql`body`)}`);
}
