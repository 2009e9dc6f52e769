import { Injectable } from '@nestjs/common';
import { Context, Store, type Transaction } from '@remise/service';
import { followFittings, type Moved } from '../components/places';
import { type Subjects } from '../components/tree';
import { lockWorkshop } from './lock';
import { fleetTouchedBy } from './touched';

/** What a write has done to the fleet. The rest is in the transaction's `changesOf`. */
export interface Touched extends Required<Subjects> {
  readonly moved?: Moved;
}

/** A higher layer that derives something from the fleet, and from records of its own. */
export interface WorkshopListener {
  /** Whether the transaction has changed records of its own from which something follows. */
  isConcerned(tx: Transaction): boolean;
  settle(tx: Transaction, touched: Touched): Promise<void>;
}

/**
 * Keeps all that is derived in step with the facts. A write changes its own rows and nothing else:
 * what follows from them is found in its changes, and settled before it commits. That holds for
 * every write of the service, also an import's or an event handler's.
 */
@Injectable()
export class Workshop {
  private readonly listeners: WorkshopListener[] = [];

  constructor(private readonly store: Store) {
    store.beforeCommit((tx) => this.settle(tx));
  }

  listen(listener: WorkshopListener): void {
    this.listeners.push(listener);
  }

  /** A write that has the workshop to itself from its start. `answer` reads once all is settled. */
  write<T>(ctx: Context, change: (tx: Transaction) => Promise<T>): Promise<T>;
  write<T, Answer>(
    ctx: Context,
    change: (tx: Transaction) => Promise<T>,
    answer: (tx: Transaction, changed: T) => Promise<Answer>,
  ): Promise<Answer>;
  write<T>(
    ctx: Context,
    change: (tx: Transaction) => Promise<T>,
    answer?: (tx: Transaction, changed: T) => Promise<unknown>,
  ): Promise<unknown> {
    return this.store.write(ctx, async (tx) => {
      await lockWorkshop(tx);
      const changed = await change(tx);
      await this.settle(tx);
      return answer ? answer(tx, changed) : changed;
    });
  }

  private async settle(tx: Transaction): Promise<void> {
    const fleet = fleetTouchedBy(tx);
    const isFleetTouched = fleet.vehicleIds.length + fleet.componentIds.length > 0;
    if (!isFleetTouched && !this.listeners.some((listener) => listener.isConcerned(tx))) return;
    await lockWorkshop(tx);
    const touched = { ...fleet, moved: await followFittings(tx) };
    for (const listener of this.listeners) await listener.settle(tx, touched);
    tx.forgetChanges();
  }
}
