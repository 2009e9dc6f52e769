import { Injectable } from '@nestjs/common';
import type { Unreachable } from '@remise/contracts/identity/notices';
import { runProblems } from '@remise/contracts/operations/run-problems';
import type { Reader, Transaction } from '@remise/service';
import { RunEntity } from '../../planning/runs/run.entity';
import { transition } from '../../planning/runs/runs.rules';
import { EVERYONE, Telling } from '../telling/telling.service';

export type CalledOff = RunEntity & { unreachable: Unreachable[] };

interface Wishes {
  readonly reason?: string;
  readonly tellCrew?: boolean;
  readonly tellGuests?: boolean;
  readonly guestMessage?: string;
}

@Injectable()
export class Cancellations {
  constructor(private readonly telling: Telling) {}

  /** Asks what calling off will ask, for `askAhead`. */
  askAbout(reader: Reader, run: RunEntity): Promise<unknown> {
    return this.telling.audiences(reader, [run], EVERYONE);
  }

  async callOff(tx: Transaction, before: RunEntity, wishes: Wishes = {}): Promise<CalledOff> {
    const { reason = '', tellCrew: crew = true, tellGuests: guests = true, guestMessage } = wishes;
    const values = transition(before, 'cancel', tx.ctx.actor.name, new Date());
    const run = await tx.update(RunEntity, before, { ...values, statusReason: reason });
    const { unreachable } = await this.telling.tell(tx, [run], { crew, guests }, { guestMessage });
    return { ...run, unreachable };
  }

  /** People count on a confirmed run, so it is called off before it disappears. */
  async deactivate(tx: Transaction, id: string): Promise<CalledOff> {
    const { active } = await tx.get(RunEntity, id);
    const before = active ? await tx.load(RunEntity, { id }) : undefined;
    const calledOff = before?.status === 'confirmed' ? await this.callOff(tx, before) : undefined;
    const run = await tx.deactivate(RunEntity, id);
    // Its km are on the vehicles, and would stay there with no run to explain them.
    if (run.status === 'closed') throw runProblems.closed({ title: run.title });
    return { ...run, unreachable: calledOff?.unreachable ?? [] };
  }
}
