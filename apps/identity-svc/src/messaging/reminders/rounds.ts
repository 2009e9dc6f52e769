import { Injectable } from '@nestjs/common';
import type { Permission } from '@remise/authz';
import { addToDay } from '@remise/contracts';
import { TOPIC_NAMES } from '@remise/contracts/identity/reminders';
import { outlook } from '@remise/contracts/operations/outlook';
import { Bus, Context, Directory, Store, sql, type Transaction } from '@remise/service';
import { Notifier } from '../inbox/notifier';
import { Matrices } from '../../clubs/roles/matrices';
import { UserEntity } from '../../members/users/user.entity';
import { keepers } from './keepers';
import { dueMaintenance, expiries, unreadyRuns, vacancies, type Holders } from './occasions';
import { lettersFor, type Told } from './letters';
import type { Occasion } from './reminders.rules';

const RUN_DAYS = 60;

/** Compares what people should know with what they have been told, and tells them the rest. */
@Injectable()
export class Rounds {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly directory: Directory,
    private readonly matrices: Matrices,
    private readonly notifier: Notifier,
  ) {}

  /** Gives the number of reminders sent. If a service is down it fails, and the next round catches up. */
  async run(ctx: Context): Promise<number> {
    const reader = this.store.read(ctx);
    const [start] = await reader.query<{ at: string; readyRunIds: string[] | null }>(sql`
      SELECT clock_timestamp()::text AS at, (SELECT ready_run_ids FROM reminder_round WHERE club_id = ${ctx.club.id}) AS "readyRunIds"`);
    const whole = await this.matrices.of(reader);
    const { matrix } = whole.club;
    const users = await reader.find(UserEntity, { active: true });
    const rights = new Map(users.map((user) => [user.id, matrix.rightsOf(user.roles)]));
    const can = (id: string, right: Permission): boolean => rights.get(id)?.has(right) ?? false;
    const known = new Map<Permission, string[]>();
    const holders: Holders = (right) => {
      const ids = known.get(right) ?? [...rights.keys()].filter((id) => can(id, right));
      known.set(right, ids);
      return ids;
    };

    const runs = await this.bus.call(ctx, outlook.runs, {
      until: addToDay(ctx.today, { days: RUN_DAYS }),
    });
    const seenReady = new Set(start?.readyRunIds);
    const ready = runs
      .filter(({ id, verdict }) => verdict === 'ready' || seenReady.has(id))
      .map(({ id }) => id);
    const occasions = [
      ...(await expiries(reader, await keepers(reader, whole, users))),
      ...(await dueMaintenance(this.bus, ctx, holders)),
      ...(await vacancies(this.directory, ctx, runs, holders)),
      ...unreadyRuns(runs, seenReady, holders),
    ];

    return this.store.write(ctx, async (tx) => {
      // This row is the lock between replicas, and it turns away a round whose facts are older.
      const claimed = await tx.query(sql`
        INSERT INTO reminder_round AS t (club_id, gathered_at, ready_run_ids) VALUES (${ctx.club.id}, ${start?.at}, ${ready})
        ON CONFLICT (club_id) DO UPDATE SET gathered_at = excluded.gathered_at, ready_run_ids = excluded.ready_run_ids
        WHERE t.gathered_at < excluded.gathered_at RETURNING id`);
      if (claimed.length === 0) return 0;
      const letters = lettersFor(await record(tx, occasions), occasions, users, can);
      for (const { people, ...notice } of letters)
        await this.notifier.deliver(tx, people, {
          ...notice,
          subject: TOPIC_NAMES[notice.topic][ctx.language],
        });
      return letters.reduce((sum, { people }) => sum + people.length, 0);
    });
  }
}

/** Notes who is being told what, and gives what is new. An occasion that has ended is forgotten, so it can return. */
async function record(tx: Transaction, occasions: readonly Occasion[]): Promise<Told[]> {
  const { id } = tx.ctx.club;
  const current = JSON.stringify(
    occasions.map(({ topic, key, userIds }) => ({ topic, key, userIds })),
  );
  return tx.query(sql`
    WITH occasion AS (SELECT * FROM jsonb_to_recordset(${current}) AS m (topic text, key text, "userIds" uuid[])),
      ended AS (DELETE FROM reminder WHERE club_id = ${id} AND (topic, key) NOT IN (SELECT topic, key FROM occasion))
    INSERT INTO reminder (club_id, topic, key, user_id) SELECT ${id}, * FROM (
      SELECT topic, key, unnest("userIds") FROM occasion
      EXCEPT SELECT topic, key, user_id FROM reminder WHERE club_id = ${id}) untold
    ON CONFLICT DO NOTHING RETURNING topic, key, user_id AS "userId"`);
}
