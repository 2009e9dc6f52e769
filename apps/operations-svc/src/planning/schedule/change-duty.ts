import type { Target, Transaction, Values } from '@remise/service';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { DutyOfferEntity } from '../../crew/my-runs/my-runs.entities';

const OFFERED = ['userId', 'functionId', 'startsAt', 'endsAt', 'trainee'] as const;

/** Offers were made for the vacancy as it was, and so end when it is filled, moved or redefined. */
export const endsOffers = (before: DutyEntity, after: DutyEntity): boolean =>
  OFFERED.some((field) => after[field] !== before[field]);
export async function changeDuty(
  tx: Transaction,
  target: Target,
  values: Values<DutyEntity>,
): Promise<DutyEntity> {
  const before = await tx.load(DutyEntity, target);
  const duty = await tx.update(DutyEntity, before, values);
  if (endsOffers(before, duty))
    await tx.remove(DutyOfferEntity, await tx.find(DutyOfferEntity, { dutyId: duty.id }));
  return duty;
}
