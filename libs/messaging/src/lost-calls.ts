// NATS delivers a call at most once, and tells nobody when it or its answer is lost with a killed
// replica or a broken connection. A timeout alone would have the caller of a long call wait for
// minutes. So replicas announce themselves, and a caller who has waited asks each if it has the call.
import { randomUUID } from 'node:crypto';
import { errorCode } from '@remise/runtime';
import { LRUCache } from 'lru-cache';
import { Empty, ErrorCode, type NatsConnection } from 'nats';

const ROUND_MS = 1000;
/** Longer than any replica is ever too busy to announce itself. */
const REMEMBER_MS = 600_000;
/** After one round a replica may merely be reconnecting. */
const ROUNDS_UNTIL_LOST = 2;

const present = (service: string, replica: string): string => `present.${service}.${replica}`;
const holds = (replica: string): string => `holds.${replica}`;

/** A replica's half. Returns the function that ends it. */
export function vouchForCalls(
  connection: NatsConnection,
  service: string,
  isAnswering: (mark: string) => boolean,
): () => void {
  const replica = randomUUID();
  const subscription = connection.subscribe(holds(replica), {
    callback: (error, message) => {
      if (!error) message.respond(isAnswering(message.string()) ? 'yes' : 'no');
    },
  });
  const announce = (): void => {
    if (!connection.isClosed()) connection.publish(present(service, replica), Empty);
  };
  announce();
  const timer = setInterval(announce, ROUND_MS).unref();
  return () => {
    clearInterval(timer);
    subscription.unsubscribe();
  };
}

interface Waiting {
  readonly service: string;
  readonly mark: string;
  readonly giveUp: () => void;
  rounds: number;
  misses: number;
}

/** A caller's half. It gives a call up only on evidence: a replica that is slow to answer may have it. */
export class LostCalls {
  private readonly waiting = new Set<Waiting>();
  /** The service of each replica that has been heard of lately. */
  private readonly replicas = new LRUCache<string, string>({ max: 10_000, ttl: REMEMBER_MS });
  private readonly timer = setInterval(() => this.round(), ROUND_MS).unref();

  constructor(private readonly connection: NatsConnection) {
    connection.subscribe(present('*', '*'), {
      callback: (error, message) => {
        const [, service, replica] = error ? [] : message.subject.split('.');
        if (service && replica) this.replicas.set(replica, service);
      },
    });
  }

  /** Settles as `answer` does, unless no replica of the service has the call with this mark. */
  watch<T>(answer: Promise<T>, service: string, mark: string): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        this.waiting.delete(call);
        reject(new Error('The call was lost.'));
      };
      const call = { service, mark, giveUp, rounds: 0, misses: 0 };
      this.waiting.add(call);
      void answer.then(resolve, reject).then(() => this.waiting.delete(call));
    });
  }

  close(): void {
    clearInterval(this.timer);
  }

  private round(): void {
    for (const call of this.waiting) if (call.rounds++ > 0) void this.enquire(call);
  }

  private async enquire(call: Waiting): Promise<void> {
    const known = [...this.replicas].filter(([, service]) => service === call.service);
    const answers = await Promise.all(known.map(([replica]) => this.mayHold(replica, call.mark)));
    call.misses = known.length === 0 || answers.includes(true) ? 0 : call.misses + 1;
    if (call.misses >= ROUNDS_UNTIL_LOST) call.giveUp();
  }

  private async mayHold(replica: string, mark: string): Promise<boolean> {
    try {
      const answer = await this.connection.request(holds(replica), mark, { timeout: ROUND_MS });
      return answer.string() === 'yes';
    } catch (error) {
      // The server itself says so when nobody listens.
      return errorCode(error) !== (ErrorCode.NoResponders as string);
    }
  }
}
