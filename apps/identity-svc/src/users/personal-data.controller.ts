import { Controller } from '@nestjs/common';
import { accessProblems, projectionOf, recordProblems } from '@remise/contracts';
import type { ById, Download, InputOf } from '@remise/contracts';
import { IdDocument } from '@remise/contracts/identity/id-documents';
import { Profile, profile, userProblems, users, type User } from '@remise/contracts/identity/users';
import { FileStore } from '@remise/files';
import { Bus, Context, Handles, Store, sql } from '@remise/service';
import { FunctionEntity } from '../functions/function.entity';
import { GroupEntity } from '../groups/group.entity';
import { IdDocumentEntity } from '../id-documents/id-document.entity';
import { anonymise } from './anonymise';
import { hoursElsewhere } from './hours-elsewhere';
import { manageable, ownUserId } from './user-guards';
import { UserEntity, nameOf } from './user.entity';

/** A person's own record, the export of their data, and its erasure. */
@Controller()
export class PersonalDataController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
  ) {}

  @Handles(profile.get)
  get(ctx: Context): Promise<Profile> {
    return this.store.read(ctx).get(UserEntity, ownUserId(ctx));
  }

  @Handles(profile.update)
  update(ctx: Context, input: InputOf<typeof profile.update>): Promise<Profile> {
    const target = { id: ownUserId(ctx), version: input.version };
    return this.store.write(ctx, (tx) => tx.update(UserEntity, target, input));
  }

  @Handles(profile.export)
  exportMine(ctx: Context): Promise<Download> {
    return this.gather(ctx, ownUserId(ctx), 'account');
  }

  @Handles(users.export)
  export(ctx: Context, { id }: ById): Promise<Download> {
    return this.gather(ctx, id, 'users');
  }

  @Handles(users.anonymise)
  anonymise(ctx: Context, { id, version }: InputOf<typeof users.anonymise>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const user = await manageable(tx, id);
      if (user.version !== version) throw recordProblems.stale();
      if (!ctx.rights.has('users:delete', user.createdBy === ctx.accountId))
        throw accessProblems.ownOnly({ permission: 'users:delete' });
      if (user.active) throw userProblems.stillActive();
      await anonymise(tx, user);
      return tx.get(UserEntity, id);
    });
  }

  /** Each tab is in the file only if its row, under `section`, lets the actor view it. */
  private async gather(
    ctx: Context,
    userId: string,
    section: 'users' | 'account',
  ): Promise<Download> {
    const reader = this.store.read(ctx);
    const user = await reader.get(UserEntity, userId);
    const theirs = sql`t.club_id = ${ctx.club.id} AND t.user_id = ${userId}`;
    const names = (records: { name: string }[]): string[] => records.map(({ name }) => name);
    const data = {
      club: ctx.club.name,
      exportedAt: new Date().toISOString(),
      person: projectionOf(Profile)(user, ctx.rights),
      ...(ctx.can(`${section}.id-documents:view`) && {
        idDocuments: projectionOf(IdDocument.array())(
          await reader.find(IdDocumentEntity, { userId }),
          ctx.rights,
        ),
      }),
      ...(ctx.can(`${section}.certificates:view`) && {
        certificates: await reader.query(sql`
          SELECT name, issued_on AS "issuedOn", expires_on AS "expiresOn", number, note, t.active
          FROM certificate t JOIN certificate_type ON certificate_type.id = type_id WHERE ${theirs} ORDER BY issued_on`),
      }),
      ...(ctx.can(`${section}.functions:view`) && {
        functions: names(await reader.find(FunctionEntity, { id: user.functionIds }, 'name')),
      }),
      ...((section === 'account' || ctx.can('groups:view')) && {
        groups: names(await reader.find(GroupEntity, sql`${userId} = ANY(t.member_ids)`, 'name')),
      }),
      ...((section === 'account' || ctx.can('terms:view')) && {
        acceptedTerms: await reader.query(sql`
          SELECT number, title, t.created_at AS "acceptedAt"
          FROM acceptance t JOIN terms ON terms.id = terms_id WHERE ${theirs} ORDER BY number`),
      }),
      ...(ctx.can(section === 'account' ? 'account.logs:view' : 'logs:view') && {
        mails: await reader.query(sql`
          SELECT created_at AS "createdAt", address, subject, status FROM mail t WHERE ${theirs} ORDER BY created_at`),
      }),
      ...(await hoursElsewhere(this.bus, ctx, userId)),
    };
    return this.files.offer(
      `${nameOf(user)}.json`,
      'application/json',
      Buffer.from(JSON.stringify(data, null, 2)),
    );
  }
}
