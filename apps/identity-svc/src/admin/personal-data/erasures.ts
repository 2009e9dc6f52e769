import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { SERVICES, type ServiceName } from '@remise/contracts';
import { personalData, type FormerMember } from '@remise/contracts/identity/personal-data';
import { FileStore } from '@remise/files';
import { Key, Logger, Settings } from '@remise/runtime';
import { Bus, Context, EveryClub, Store, sql, type Sql, type Transaction } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { AddressEntity } from '../../members/addresses/address.entity';
import { AccountEntity } from '../../sign-in/auth/account.entity';
import { UserEntity } from '../../members/users/user.entity';
import { dropNotices } from './drop-notices';
import { timesAsOthers } from './other-holders';
import { apartFrom, knownFrom, streetsOfOthers, type Known } from './traces.rules';

const RETRY_MS = 30_000;
/** An erasure that ends within this time is over when its request is answered. */
const PATIENCE_MS = 8000;
/** Covers what an event that is still on its way writes. */
const IN_FLIGHT_MS = 3000;

type Values = Partial<UserEntity>;
type Job = Pick<FormerMember, 'userId' | 'accountId' | 'until' | 'files'> & {
  readonly id: string;
  readonly known: string | null;
};

/**
 * Has every service erase a former member. The job holds their name, encrypted, until each has
 * done so, and is taken up again while a service is down.
 */
@Injectable()
export class Erasures {
  private readonly key: Key;

  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
    private readonly log: Logger,
    settings: Settings,
  ) {
    this.key = new Key(settings, 'erasures');
  }

  /**
   * Call it while the record and its history still say who the person was. There is a job for each
   * account that they have signed in with, and it gives those accounts.
   */
  async queue(tx: Transaction, user: UserEntity): Promise<string[]> {
    const changes = await tx.query<{ at: string; before: Values | null; after: Values }>(sql`
      SELECT at, before, after FROM audit
      WHERE club_id = ${tx.ctx.club.id} AND record_id = ${user.id} AND after IS NOT NULL ORDER BY id`);
    const account = user.accountId ? [await tx.get(AccountEntity, user.accountId)] : [];
    const known = knownFrom([
      ...changes.map(({ after }) => after),
      user,
      ...account.map(({ email }) => ({ email })),
    ]);
    const jobs = [
      { accountId: user.accountId, until: new Date(Date.now() + IN_FLIGHT_MS).toISOString() },
      ...changes.flatMap(({ at, before }) =>
        before?.accountId ? { accountId: before.accountId, until: at } : [],
      ),
    ];
    for (const { accountId, until } of jobs)
      await tx.query(sql`
        INSERT INTO erasure (user_id, account_id, until, known)
        VALUES (${user.id}, ${accountId}, ${until}, ${this.sealed(known)})`);
    return jobs.flatMap(({ accountId }) => accountId ?? []);
  }

  async start({ club, envelope }: Context): Promise<void> {
    const work = this.workOff(Context.system(club, envelope.requestId)).catch((error: unknown) =>
      this.log.failure('An erasure has not begun yet', error),
    );
    await Promise.race([work, sleep(PATIENCE_MS, undefined, { ref: false })]);
  }

  @EveryClub(RETRY_MS)
  async workOff(ctx: Context): Promise<void> {
    const jobs = await this.store.read(ctx).query<Job>(sql`
      SELECT id, user_id AS "userId", account_id AS "accountId", until, known, files
      FROM erasure WHERE club_id = ${ctx.club.id} ORDER BY until DESC`);
    for (const job of jobs)
      await this.erase(ctx, job).catch((error: unknown) =>
        this.log.failure('An erasure will be tried again', error),
      );
  }

  private async erase(ctx: Context, job: Job): Promise<void> {
    const failures: unknown[] = [];
    /** A service that is down holds up no other. */
    const fromEach = async (
      ask: (service: ServiceName) => Promise<string[]>,
    ): Promise<string[]> => {
      const answers = await Promise.allSettled(SERVICES.map(ask));
      return answers.flatMap((answer) => {
        if (answer.status === 'fulfilled') return answer.value;
        failures.push(answer.reason);
        return [];
      });
    };
    const change = (statement: Sql): Promise<{ files: string[] }[]> =>
      this.store.write(ctx, (tx) =>
        tx.query(sql`${statement} WHERE id = ${job.id} RETURNING files`),
      );

    const { userId, accountId, until } = job;
    const asOthers = await timesAsOthers(this.store.read(ctx), userId, accountId);
    const recorded = await fromEach((service) =>
      this.bus.call(ctx, personalData(service).names, { userId, accountId, until, asOthers }),
    );
    const person = { ...(await this.describe(ctx, job, recorded)), asOthers };
    await change(sql`UPDATE erasure SET known = ${this.sealed(person)}`);
    await this.store.write(ctx, (tx) => dropNotices(tx, person));
    const released = await fromEach((service) =>
      this.bus.call(ctx, personalData(service).erase, person),
    );
    const [noted] = await change(sql`UPDATE erasure SET files = files || ${released}::text[]`);
    const files = [...new Set([...(noted?.files ?? []), ...released])];
    const inUse = await fromEach(async (service) =>
      files.length > 0 ? this.bus.call(ctx, personalData(service).filesInUse, { files }) : [],
    );
    if (failures.length > 0) throw failures[0];
    for (const file of files) if (!inUse.includes(file)) await this.files.remove(file);
    await change(sql`DELETE FROM erasure`);
  }

  private async describe(
    ctx: Context,
    job: Job,
    recorded: string[],
  ): Promise<Omit<FormerMember, 'asOthers'>> {
    const { userId, accountId, until, files } = job;
    const reader = this.store.read(ctx);
    const standIn = nameOf(await reader.get(UserEntity, userId));
    const known: Known = job.known
      ? (JSON.parse(this.key.decrypt(job.known)) as Known)
      : { names: [], contacts: [] };
    const names = [...new Set([...known.names, ...recorded])].filter((name) => name !== standIn);
    const others = await reader.find(
      UserEntity,
      sql`NOT t.anonymised AND t.created_at <= ${until}`,
    );
    const neighbours = streetsOfOthers(await reader.find(AddressEntity, {}), names);
    const imports = await reader.query<{ id: string }>(sql`
      SELECT DISTINCT request_id AS id FROM audit
      WHERE club_id = ${ctx.club.id} AND record_id = ${userId} AND operation LIKE 'internal.%'`);
    return {
      ...apartFrom([...others, ...neighbours], { names, contacts: known.contacts }),
      ...{ userId, accountId, until, files, standIn },
      importIds: imports.map(({ id }) => id),
    };
  }

  private sealed({ names, contacts }: Known): string {
    return this.key.encrypt(JSON.stringify({ names, contacts }));
  }
}
