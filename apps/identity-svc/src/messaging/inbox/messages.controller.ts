import { Controller } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type {
  ById,
  Done,
  Download,
  InputOf,
  ListQuery,
  Option,
  Page,
  PayloadOf,
} from '@remise/contracts';
import { messages, type Message, type Sent } from '@remise/contracts/identity/messages';
import { contacts, noticeRequested, type Contact } from '@remise/contracts/identity/notices';
import { Context, Handles, OnEvent, Store, Transaction, all, sql, type Sql } from '@remise/service';
import { listNames } from '../../clubs/names/user-names';
import { GroupEntity } from '../../members/groups/group.entity';
import { fileOf } from './draft-queries';
import { MessageEntity, type Attached } from './message.entities';
import { MessagesService } from './messages.service';
import { ownUserIds } from './own';

const NAME = sql`u.first_name || ' ' || u.last_name`;
const SENDER = sql<string>`coalesce((SELECT ${NAME} FROM club_user u WHERE u.id = t.sender_id), t.sender_name)`;
const RECIPIENTS = sql<string>`coalesce((SELECT left(string_agg(${NAME}, ', ' ORDER BY u.last_name), 1000)
  FROM club_user u WHERE u.id = ANY(t.recipient_ids)), '')`;
const UNREAD = sql`t.active AND t.read_at IS NULL`;

const mine = (ctx: Context): Sql =>
  sql`t.club_id = ${ctx.club.id} AND t.user_id = ANY(${ownUserIds(ctx)})`;

@Controller()
export class MessagesController {
  constructor(
    private readonly store: Store,
    private readonly messages: MessagesService,
  ) {}

  @Handles(messages.list)
  async list(ctx: Context, query: InputOf<typeof messages.list>): Promise<Page<Message>> {
    const [subject, text] = [sql<string>`t.subject`, sql<string>`t.text`];
    const { items, total } = await this.store.read(ctx).list(MessageEntity, query, {
      search: [subject, text, SENDER],
      select: {
        subject,
        text,
        senderName: SENDER,
        recipientNames: RECIPIENTS,
        attachments: sql<Attached[]>`t.attachments`,
      },
      where: all(
        mine(ctx),
        sql`t.outgoing = ${query.box === 'sent'}`,
        query.box === 'unread' && UNREAD,
      ),
    });
    // Under Do, a copy is its owner's, who may have had no account when it arrived.
    return { items: items.map((item) => ({ ...item, createdBy: ctx.actor.accountId })), total };
  }

  @Handles(messages.unread)
  async unread(ctx: Context): Promise<{ count: number }> {
    const [counted] = await this.store
      .read(ctx)
      .query<{ count: number }>(
        sql`SELECT count(*) FROM message t WHERE ${mine(ctx)} AND ${UNREAD}`,
      );
    return { count: counted?.count ?? 0 };
  }

  @Handles(messages.people)
  people(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return listNames(this.store.read(ctx), { ...query, inactive: false });
  }

  @Handles(messages.groups)
  groups(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.store
      .read(ctx)
      .list(GroupEntity, { ...query, inactive: false }, { search: ['name'] });
  }

  @Handles(messages.send)
  send(ctx: Context, input: InputOf<typeof messages.send>): Promise<Sent> {
    return this.messages.send(ctx, input);
  }

  @Handles(messages.files)
  async files(ctx: Context, { id }: ById): Promise<Attached[]> {
    const [message] = await this.store
      .read(ctx)
      .query<{ attachments: Attached[] }>(
        sql`SELECT attachments FROM message t WHERE ${mine(ctx)} AND t.id = ${id}`,
      );
    if (!message) throw recordProblems.notFound();
    return message.attachments;
  }

  @Handles(messages.file)
  async file(ctx: Context, { id, fileId }: InputOf<typeof messages.file>): Promise<Download> {
    return fileOf(await this.files(ctx, { id }), fileId);
  }

  @Handles(messages.mark)
  mark(ctx: Context, { id, read }: InputOf<typeof messages.mark>): Promise<Done> {
    return this.change(
      ctx,
      id,
      sql`read_at = CASE WHEN ${read} OR outgoing THEN coalesce(read_at, now()) END`,
    );
  }

  @Handles(messages.markAll)
  async markAll(ctx: Context): Promise<Done> {
    await this.store.write(ctx, (tx) =>
      tx.query(sql`UPDATE message t SET read_at = now() WHERE ${mine(ctx)} AND ${UNREAD}`),
    );
    return {};
  }

  @Handles(messages.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Done> {
    return this.change(ctx, id, sql`active = false`);
  }

  @Handles(messages.restore)
  restore(ctx: Context, { id }: ById): Promise<Done> {
    return this.change(ctx, id, sql`active = true`);
  }

  @Handles(contacts.of)
  contacts(ctx: Context, input: InputOf<typeof contacts.of>): Promise<Contact[]> {
    return this.messages.contacts(ctx, input);
  }

  @OnEvent(noticeRequested, 'notifier')
  notify(tx: Transaction, notice: PayloadOf<typeof noticeRequested>): Promise<void> {
    return this.messages.notify(tx, notice);
  }

  /** Plain SQL: when someone read or put away a message is nobody else's business. */
  private async change(ctx: Context, id: string, assignment: Sql): Promise<Done> {
    const changed = await this.store.write(ctx, (tx) =>
      tx.query(
        sql`UPDATE message t SET ${assignment} WHERE ${mine(ctx)} AND t.id = ${id} RETURNING id`,
      ),
    );
    if (changed.length === 0) throw recordProblems.notFound();
    return {};
  }
}
