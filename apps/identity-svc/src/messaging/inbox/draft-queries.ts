import { recordProblems, type ListQuery, type Option, type Page } from '@remise/contracts';
import type { Draft } from '@remise/contracts/identity/messages';
import { all, sql, type Reader, type Target, type Transaction } from '@remise/service';
import { DraftEntity, type Attached } from './message.entities';

export type WholeDraft = DraftEntity & Pick<Draft, 'people' | 'groups'>;

const SELECT = {
  addresses: sql<string[]>`t.addresses`,
  subject: sql<string>`t.subject`,
  text: sql<string>`t.text`,
  attachments: sql<Attached[]>`t.attachments`,
  people: sql<
    Option[]
  >`(SELECT coalesce(jsonb_agg(jsonb_build_object('id', u.id, 'name', u.first_name || ' ' || u.last_name)), '[]')
    FROM club_user u WHERE u.id = ANY(t.user_ids))`,
  groups: sql<
    Option[]
  >`(SELECT coalesce(jsonb_agg(jsonb_build_object('id', g.id, 'name', g.name)), '[]')
    FROM club_group g WHERE g.id = ANY(t.group_ids))`,
};

export function listMine(reader: Reader, query: ListQuery, id?: string): Promise<Page<WholeDraft>> {
  return reader.list(DraftEntity, query, {
    search: ['subject', 'text'],
    select: SELECT,
    where: all(sql`t.created_by = ${reader.ctx.actor.accountId}`, id && sql`t.id = ${id}`),
  });
}

export async function myDraft(reader: Reader, id: string): Promise<WholeDraft> {
  const { active } = await reader.get(DraftEntity, id);
  const { items } = await listMine(
    reader,
    { sort: 'createdAt', limit: 1, offset: 0, inactive: !active },
    id,
  );
  if (!items[0]) throw recordProblems.notFound();
  return items[0];
}

export async function lockedDraft(tx: Transaction, target: Target): Promise<WholeDraft> {
  await myDraft(tx, target.id);
  await tx.load(DraftEntity, target);
  return myDraft(tx, target.id);
}

export function fileOf(attachments: readonly Attached[], fileId: string): Attached {
  const file = attachments.find(({ id }) => id === fileId);
  if (!file) throw recordProblems.notFound();
  return file;
}
