import { Injectable } from '@nestjs/common';
import { mailRequested } from '@remise/contracts/identity/mail';
import { noticeRequested } from '@remise/contracts/identity/notices';
import { sql, type Feature, type Transaction } from '@remise/service';
import { dutiesWhere } from '../crew/duty-queries';
import { Staffing, type NamedDuty } from '../crew/staffing.service';
import { unlessDown } from '../directory/directory.service';
import { distinct } from '../plans/lists';
import { ReservationEntity } from '../reservations/reservation.entity';
import { noticeOf } from '../roster-mail/roster-mail.rules';
import { RosterNoticeEntity } from '../roster-mail/roster-notice.entity';
import type { RunEntity } from '../runs/run.entity';
import { letterToCrew, letterToGuest } from './cancellation-letters';

/** Tells people that a run is cancelled. The word goes out only if the cancellation commits. */
@Injectable()
export class Cancellations {
  constructor(private readonly staffing: Staffing) {}

  async tellCrew(tx: Transaction, run: RunEntity): Promise<void> {
    const duties = await this.staffedDuties(tx, run);
    for (const userId of distinct(duties.map((duty) => duty.userId))) {
      const own = duties.filter((duty) => duty.userId === userId);
      tx.emit(noticeRequested, {
        ...letterToCrew(tx.ctx.club, run, own),
        userIds: [userId],
        groupIds: [],
        roles: [],
        channel: null,
        link: `/runs/${run.id}`,
      });
    }
  }

  /** The crew last heard that the run is off, so the next roster mail must count its duties as new. */
  async undo(tx: Transaction, run: RunEntity): Promise<void> {
    await tx.lock('roster-mail');
    for (const notice of (await this.staffedDuties(tx, run)).flatMap(noticeOf))
      await tx.remove(RosterNoticeEntity, await tx.find(RosterNoticeEntity, notice));
  }

  /** One mail to an address, however many reservations give it. The waiting list hears too. */
  async tellGuests(tx: Transaction, run: RunEntity, message: string): Promise<void> {
    const booked = await tx.find(ReservationEntity, { runId: run.id, active: true });
    const byAddress = new Map(booked.map((guest) => [guest.email.toLowerCase(), guest]));
    byAddress.delete('');
    for (const { name, email } of byAddress.values()) {
      const letter = letterToGuest(tx.ctx.club, run, name, message);
      tx.emit(mailRequested, { ...letter, userIds: [], addresses: [email], attachments: [] });
    }
  }

  /** A run can be cancelled while identity-svc is down: the duties then go by their times alone. */
  private async staffedDuties(tx: Transaction, run: RunEntity): Promise<NamedDuty[]> {
    const rows = await dutiesWhere(
      tx,
      sql`d.run_id = ${run.id} AND d.active AND d.user_id IS NOT NULL`,
    );
    return (
      (await unlessDown(this.staffing.named(tx, rows))) ??
      rows.map((row) => ({ ...row, functionName: '' }))
    );
  }
}

export const cancellationFeature: Feature = { providers: [Cancellations] };
