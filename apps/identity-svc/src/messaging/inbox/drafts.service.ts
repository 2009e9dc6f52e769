import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { ById, Done, InputOf, OutputOf } from '@remise/contracts';
import { MAX_MAILED_MB, sendingProblems } from '@remise/contracts/archive/sending';
import { MAX_DRAFT_FILES, drafts, messageProblems } from '@remise/contracts/identity/messages';
import type { Draft } from '@remise/contracts/identity/messages';
import { Context, Store, type Target, type Transaction } from '@remise/service';
import { MailQueue, recipientOf } from '../mail/mail-queue';
import { replyAddress } from '../mail/reply-address';
import { Audiences } from './audiences';
import { fileOf, lockedDraft, myDraft, type WholeDraft } from './draft-queries';
import { DraftEntity } from './message.entities';
import { Notifier } from './notifier';
import { reportOf, unreachableAmong } from './reach';

/** Takes a mail from its draft to everyone whom it is for. */
@Injectable()
export class DraftsService {
  constructor(
    private readonly store: Store,
    private readonly audiences: Audiences,
    private readonly queue: MailQueue,
    private readonly notifier: Notifier,
  ) {}

  async create(ctx: Context, input: InputOf<typeof drafts.create>): Promise<Draft> {
    await this.audiences.check(this.store.read(ctx), input);
    return this.store.write(ctx, async (tx) => {
      return myDraft(tx, (await tx.insert(DraftEntity, input)).id);
    });
  }

  update(ctx: Context, input: InputOf<typeof drafts.update>): Promise<Draft> {
    return this.change(ctx, input, async (draft, tx) => {
      await this.audiences.check(tx, input, draft);
      return input;
    });
  }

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

  detach(ctx: Context, { id, fileId }: InputOf<typeof drafts.detach>): Promise<Draft> {
    return this.change(ctx, { id }, (draft) => {
      const gone = fileOf(draft.attachments, fileId);
      return { attachments: draft.attachments.filter((file) => file !== gone) };
    });
  }

  /** The draft is then inactive, so that it goes out once and can still be looked up. */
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
      await this.notifier.toInboxes(tx, people, { ...draft, link: '', personal: true });
      await this.queue.add(tx, recipients, {
        ...draft,
        text: `${draft.text}\n\n-- \n${ctx.actor.name}, ${ctx.club.name}`,
        replyTo: await replyAddress(tx),
      });
      await tx.update(DraftEntity, draft, { sentAt: new Date().toISOString() });
      await tx.deactivate(DraftEntity, draft.id);
      const report = reportOf(ctx, people, await unreachableAmong(tx, people));
      return { ...report, recipients: report.recipients + outsiders.length };
    });
  }

  deactivate(ctx: Context, { id }: ById): Promise<Done> {
    return this.setActive(ctx, id, 'deactivate');
  }

  restore(ctx: Context, { id }: ById): Promise<Done> {
    return this.setActive(ctx, id, 'restore');
  }

  private async setActive(ctx: Context, id: string, step: 'deactivate' | 'restore'): Promise<Done> {
    await this.store.write(ctx, async (tx) => {
      const draft = await tx[step](DraftEntity, (await myDraft(tx, id)).id);
      if (draft.active && draft.sentAt) await tx.update(DraftEntity, draft, { sentAt: null });
    });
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
