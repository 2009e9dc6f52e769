import { randomUUID } from 'node:crypto';
import { Controller } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type {
  ById,
  Done,
  Download,
  InputOf,
  ListQuery,
  Option,
  OutputOf,
  Page,
} from '@remise/contracts';
import { MAX_MAILED_MB, sendingProblems } from '@remise/contracts/archive/sending';
import {
  MAX_DRAFT_FILES,
  drafts,
  messageProblems,
  type Draft,
} from '@remise/contracts/identity/messages';
import { Context, Handles, Store, all, sql } from '@remise/service';
import type { Reader, Target, Transaction } from '@remise/service';
import { GroupEntity } from '../groups/group.entity';
import { MailQueue, recipientOf } from '../mail/mail-queue';
import { UserEntity, listNames, nameOf } from '../users/user.entity';
import { Audiences } from './audiences';
import { DraftEntity, type Attached } from './message.entities';
import { ownUserIds } from './own';

type WholeDraft = DraftEntity & Pick<Draft, 'people' | 'groups'>;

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

function listMine(reader: Reader, query: ListQuery, id?: string): Promise<Page<WholeDraft>> {
  return reader.list(DraftEntity, query, {
    search: ['subject', 'text'],
    select: SELECT,
    where: all(sql`t.created_by = ${reader.ctx.actor.accountId}`, id && sql`t.id = ${id}`),
  });
}

async function myDraft(reader: Reader, id: string): Promise<WholeDraft> {
  const { active } = await reader.get(DraftEntity, id);
  const { items } = await listMine(
    reader,
    { sort: 'createdAt', limit: 1, offset: 0, inactive: !active },
    id,
  );
  if (!items[0]) throw recordProblems.notFound();
  return items[0];
}

async function lockedDraft(tx: Transaction, target: Target): Promise<WholeDraft> {
  await myDraft(tx, target.id);
  await tx.load(DraftEntity, target);
  return myDraft(tx, target.id);
}

function fileOf({ attachments }: DraftEntity, fileId: string): Attached {
  const file = attachments.find(({ id }) => id === fileId);
  if (!file) throw recordProblems.notFound();
  return file;
}

@Controller()
export class DraftsController {
  constructor(
    private readonly store: Store,
    private readonly audiences: Audiences,
    private readonly queue: MailQueue,
  ) {}

  @Handles(drafts.list)
  list(ctx: Context, query: ListQuery): Promise<Page<Draft>> {
    return listMine(this.store.read(ctx), query);
  }

  @Handles(drafts.people)
  people(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return listNames(this.store.read(ctx), { ...query, inactive: false });
  }

  @Handles(drafts.groups)
  groups(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.store
      .read(ctx)
      .list(GroupEntity, { ...query, inactive: false }, { search: ['name'] });
  }

  @Handles(drafts.get)
  get(ctx: Context, { id }: ById): Promise<Draft> {
    return myDraft(this.store.read(ctx), id);
  }

  @Handles(drafts.create)
  create(ctx: Context, input: InputOf<typeof drafts.create>): Promise<Draft> {
    return this.store.write(ctx, async (tx) => {
      await this.audiences.check(tx, input);
      return myDraft(tx, (await tx.insert(DraftEntity, input)).id);
    });
  }

  @Handles(drafts.update)
  update(ctx: Context, input: InputOf<typeof drafts.update>): Promise<Draft> {
    return this.change(ctx, input, async (draft, tx) => {
      await this.audiences.check(tx, input, draft);
      return input;
    });
  }

  @Handles(drafts.files)
  async files(ctx: Context, { id }: ById): Promise<Attached[]> {
    return (await myDraft(this.store.read(ctx), id)).attachments;
  }

  @Handles(drafts.attach)
  attach(ctx: Context, { id, file }: InputOf<typeof drafts.attach>): Promise<Draft> {
    return this.change(ctx, { id }, (draft) => {
      const attachments = [...draft.attachments, { ...file, id: randomUUID() }];
      if (attachments.length > MAX_DRAFT_FILES)
        throw messageProblems.tooManyFiles({ limit: MAX_DRAFT_FILES });
      if (attachments.reduce((sum, { size }) => sum + size, 0) > MAX_MAILED_MB * 2 ** 20)
        throw sendingProblems.tooLarge({ limit: MAX_MAILED_MB });
      return { attachments };
    });
  }

  @Handles(drafts.file)
  async file(ctx: Context, { id, fileId }: InputOf<typeof drafts.file>): Promise<Download> {
    return fileOf(await myDraft(this.store.read(ctx), id), fileId);
  }

  @Handles(drafts.detach)
  detach(ctx: Context, { id, fileId }: InputOf<typeof drafts.detach>): Promise<Draft> {
    return this.change(ctx, { id }, (draft) => {
      const gone = fileOf(draft, fileId);
      return { attachments: draft.attachments.filter((file) => file !== gone) };
    });
  }

  /** The draft is then inactive, so that it goes out once and can still be looked up. */
  @Handles(drafts.send)
  send(ctx: Context, target: InputOf<typeof drafts.send>): Promise<OutputOf<typeof drafts.send>> {
    return this.store.write(ctx, async (tx) => {
      const draft = await lockedDraft(tx, target);
      if (!draft.subject) throw messageProblems.noSubject().at('subject');
      const people = await this.audiences.people(tx, draft);
      const outsiders = [...new Set(draft.addresses)].filter(
        (address) => !people.some(({ email }) => email === address),
      );
      const recipients = [
        ...people.map(recipientOf),
        ...outsiders.map((address) => ({ name: '', address })),
      ];
      if (recipients.length === 0) throw messageProblems.nobody().at('userIds');
      const sender = await tx.findOne(UserEntity, { id: ownUserIds(ctx) });
      await this.queue.add(tx, recipients, {
        ...draft,
        text: `${draft.text}\n\n-- \n${ctx.actor.name}, ${ctx.club.name}`,
        replyTo: sender?.email,
      });
      await tx.deactivate(DraftEntity, draft.id);
      const withoutAddress = people.filter(({ email }) => !email).map(nameOf);
      return { recipients: recipients.length - withoutAddress.length, withoutAddress };
    });
  }

  @Handles(drafts.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Done> {
    return this.setActive(ctx, id, 'deactivate');
  }

  @Handles(drafts.restore)
  restore(ctx: Context, { id }: ById): Promise<Done> {
    return this.setActive(ctx, id, 'restore');
  }

  private async setActive(ctx: Context, id: string, step: 'deactivate' | 'restore'): Promise<Done> {
    await this.store.write(ctx, async (tx) => tx[step](DraftEntity, (await myDraft(tx, id)).id));
    return {};
  }

  private change(
    ctx: Context,
    target: Target,
    values: (
      draft: WholeDraft,
      tx: Transaction,
    ) => Partial<DraftEntity> | Promise<Partial<DraftEntity>>,
  ): Promise<Draft> {
    return this.store.write(ctx, async (tx) => {
      await tx.update(DraftEntity, target, await values(await lockedDraft(tx, target), tx));
      return myDraft(tx, target.id);
    });
  }
}
