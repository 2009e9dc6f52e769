import type { Socket } from 'node:net';
import pg from 'pg';

/** A connection is cut when it has waited this long for an answer on which nobody is working. */
const SILENCE_MS = 7000;
/** So that one long stall of this process does not count as the server's silence. */
const LONGEST_ROUND_MS = 5000;

/** Asks which of these server processes are working or waiting for a lock, and not for their client. */
export type AskWhoWorks = (pids: number[]) => Promise<number[]>;

/** What `pg` keeps of a connection, and its typings leave out. */
type Client = pg.PoolClient & { readonly readyForQuery: boolean };

interface Watched {
  /** Its process on the server. Behind PgBouncer, only a query tells. */
  pid?: number;
  isInPool: boolean;
  bytesRead: number;
  silentMs: number;
}

const socketOf = (client: Client): Socket => client.connection.stream as Socket;

/**
 * Cuts the pool's connections that have gone silent, which TCP would take a quarter of an hour to
 * do. A time limit could not tell them from a long statement, so the server is asked.
 */
export class PoolWatch {
  private readonly clients = new Map<Client, Watched>();
  private lastRound = Date.now();
  /** The server may not have noticed the cut, and then keeps the locks of these processes. */
  readonly orphans = new Map<number, number>();

  /** Starts watching a new connection, whose first statement is `identify`. */
  async add(client: pg.ClientBase, identify: () => Promise<number | undefined>): Promise<void> {
    const watched: Watched = { isInPool: false, bytesRead: 0, silentMs: 0 };
    this.clients.set(client as Client, watched);
    client.once('end', () => this.clients.delete(client as Client));
    watched.pid = await identify();
  }

  follow(pool: pg.Pool): void {
    // Those that are open by now have not been lent to anyone yet.
    for (const watched of this.clients.values()) watched.isInPool = true;
    const mark = (client: pg.PoolClient, isInPool: boolean): void =>
      void Object.assign(this.clients.get(client as Client) ?? {}, { isInPool });
    pool.on('acquire', (client) => mark(client, false));
    pool.on('release', (_error, client) => mark(client, true));
  }

  /** Fails as `ask` does. A server that does not answer is working for nobody. */
  async round(ask: AskWhoWorks): Promise<void> {
    const pids = [...this.clients.values()].flatMap(({ pid }) => pid ?? []);
    let working: (number | undefined)[] = [];
    try {
      working = await ask(pids);
    } catch (error) {
      // One that refuses, as when it has too many connections, is not silent.
      if (error instanceof pg.DatabaseError) working = pids;
      throw error;
    } finally {
      const elapsed = Math.min(Date.now() - this.lastRound, LONGEST_ROUND_MS);
      this.lastRound = Date.now();
      for (const [client, watched] of this.clients) {
        const { bytesRead } = socketOf(client);
        const isHeard = client.readyForQuery || bytesRead !== watched.bytesRead;
        watched.silentMs =
          isHeard || working.includes(watched.pid) ? 0 : watched.silentMs + elapsed;
        watched.bytesRead = bytesRead;
      }
      const silent = [...this.clients].filter(([, { silentMs }]) => silentMs >= SILENCE_MS);
      for (const [client, { pid }] of silent) {
        if (pid) this.orphans.set(pid, Date.now());
        this.cut(client);
      }
      if (silent.length > 0) this.cutUnused();
    }
  }

  /** After one connection has failed, the unused ones would each cost a request to find out. */
  cutUnused(): void {
    for (const [client, { isInPool }] of this.clients) if (isInPool) this.cut(client);
  }

  private cut(client: Client): void {
    this.clients.delete(client);
    socketOf(client).destroy();
  }
}
