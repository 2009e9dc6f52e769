import { Injectable } from '@nestjs/common';
import { CLUB_ADMIN, mayGrant } from '@remise/authz';
import { SERVICES, projectionOf, type Download, type ServiceName } from '@remise/contracts';
import { IdDocument } from '@remise/contracts/identity/id-documents';
import { personalData } from '@remise/contracts/identity/personal-data';
import { bookedHours, type BookedHours } from '@remise/contracts/identity/time';
import { Profile } from '@remise/contracts/identity/users';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { TABLES } from '@remise/contracts/tables';
import { FileStore } from '@remise/files';
import { Bus, Store, sql, type Context, type Reader } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { AccountEntity } from '../../sign-in/auth/account.entity';
import { FunctionEntity } from '../../members/functions/function.entity';
import { GroupEntity } from '../../members/groups/group.entity';
import { IdDocumentEntity } from '../../members/id-documents/id-document.entity';
import { seesTable } from '../logs/records.rules';
import { AuditReader } from '../logs/audit-reader';
import { isWithinReach } from '../../members/users/reach';
import { UserEntity } from '../../members/users/user.entity';
import { idsOf, readable } from './export.rules';

/** One part of the file, if the actor may view it. */
type Part = readonly [key: string, mayView: boolean, read: () => unknown];

const namesOf = (records: { name: string }[]): string[] => records.map(({ name }) => name);

/** All that the services hold about a person, as one JSON file. */
@Injectable()
export class PersonalExport {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
    private readonly audit: AuditReader,
  ) {}

  /** A tab is in the file only if its row, under `section`, lets the actor view it. */
  async of(ctx: Context, userId: string, section: 'users' | 'account'): Promise<Download> {
    const reader = this.store.read(ctx);
    const user = await reader.get(UserEntity, userId);
    const parts = [
      ...(await this.ownParts(reader, user, section)),
      ...(await this.declaredParts(ctx, user)),
    ];
    const data: Record<string, unknown> = {
      club: ctx.club.name,
      exportedAt: new Date().toISOString(),
      withheld: parts.filter(([, mayView]) => !mayView).map(([key]) => key),
    };
    for (const [key, mayView, read] of parts) if (mayView) data[key] = await read();
    const json = Buffer.from(JSON.stringify(data, null, 2));
    return this.files.offer(`${nameOf(user)}.json`, 'application/json', json);
  }

  private async ownParts(
    reader: Reader,
    user: UserEntity,
    section: 'users' | 'account',
  ): Promise<Part[]> {
    const { ctx } = reader;
    const { id: userId, accountId } = user;
    const isOwn = userId === ctx.actor.userId;
    const inReach = await isWithinReach(reader, userId);
    const theirs = sql`t.club_id = ${ctx.club.id} AND t.user_id = ${userId}`;
    const certificates = sql`
      SELECT name, issued_on AS "issuedOn", expires_on AS "expiresOn", number, note, t.active
      FROM certificate t JOIN certificate_type ON certificate_type.id = type_id WHERE ${theirs} ORDER BY issued_on`;
    const terms = sql`
      SELECT number, title, t.created_at AS "acceptedAt"
      FROM acceptance t JOIN terms ON terms.id = terms_id WHERE ${theirs} ORDER BY number`;
    const mails = sql`
      SELECT created_at AS "createdAt", address, subject, status FROM mail t WHERE ${theirs} ORDER BY created_at`;
    const documents = async (): Promise<unknown> =>
      projectionOf(IdDocument.array())(await reader.find(IdDocumentEntity, { userId }), ctx.rights);
    const functions = async (): Promise<unknown> =>
      namesOf(await reader.find(FunctionEntity, { id: user.functionIds }, 'name'));
    const groups = async (): Promise<unknown> =>
      namesOf(await reader.find(GroupEntity, sql`${userId} = ANY(t.member_ids)`, 'name'));
    const signIn = async (): Promise<unknown> =>
      accountId && (await reader.get(AccountEntity, accountId)).email;
    const yearsOnRuns = async (): Promise<unknown> =>
      (await this.bus.call(ctx, myRuns.hours, {})).items;
    return [
      ['person', true, () => projectionOf(Profile)(user, ctx.rights)],
      ['signInAddress', inReach, signIn],
      ['idDocuments', inReach && ctx.can(`${section}.id-documents:view`), documents],
      [
        'certificates',
        inReach && ctx.can(`${section}.certificates:view`),
        () => reader.query(certificates),
      ],
      ['functions', ctx.can(`${section}.functions:view`), functions],
      ['groups', isOwn || ctx.can('groups:view'), groups],
      ['acceptedTerms', isOwn || ctx.can('terms:view'), () => reader.query(terms)],
      ['mails', ctx.can(isOwn ? 'account.logs:view' : 'logs:view'), () => reader.query(mails)],
      ['servedDuties', isOwn || ctx.can('runs.closing:view'), () => this.served(ctx, userId)],
      ...(isOwn && ctx.can('account.runs:view') ? [['dutyHours', true, yearsOnRuns] as const] : []),
    ];
  }

  /** An admin gets correspondence only of someone who cannot sign in and export it themselves. */
  private async declaredParts(ctx: Context, user: UserEntity): Promise<Part[]> {
    const isOwn = user.id === ctx.actor.userId;
    const isAdmin = mayGrant(ctx.actor.roles, CLUB_ADMIN);
    const parts = SERVICES.map(async (service) => {
      const tables = await this.bus.call(ctx, personalData(service).exported, {});
      return tables.map((table): Part => {
        const { as = table, private: isPrivate = false } = TABLES[table]?.export || {};
        const mayView = isPrivate
          ? isAdmin && !(user.active && user.accountId)
          : seesTable(ctx.rights, table, false) || (isAdmin && TABLES[table]?.row === 'author');
        return [as, isOwn || mayView, () => this.records(ctx, service, table, user)];
      });
    });
    return (await Promise.all(parts)).flat();
  }

  private async records(
    ctx: Context,
    service: ServiceName,
    table: string,
    { id: userId, accountId }: UserEntity,
  ): Promise<object[]> {
    const records: Record<string, unknown>[] = [];
    let after: string | undefined;
    do {
      const question = { table, userId, accountId, after };
      const { items, last } = await this.bus.call(ctx, personalData(service).records, question);
      const names = await this.audit.names(ctx, idsOf(items));
      records.push(...items.map((item) => readable(item, names)));
      after = last ?? undefined;
    } while (after);
    return records.sort((a, b) => String(a['createdAt']).localeCompare(String(b['createdAt'])));
  }

  /** The hours that closed runs have recorded. */
  private async served(ctx: Context, userId: string): Promise<object[]> {
    const of = (year: number): Promise<BookedHours> =>
      this.bus.call(ctx, bookedHours.duty, { userId, year });
    const { years } = await of(Number(ctx.today.slice(0, 4)));
    const all = await Promise.all(years.map(({ year }) => of(year)));
    return all.flatMap(({ entries }) => entries).sort((a, b) => a.day.localeCompare(b.day));
  }
}
