import { memberProblems } from '@remise/contracts/identity/member-problems';
import type { UserEntity } from './user.entity';

export type Details = Partial<
  Pick<UserEntity, 'bornOn' | 'joinedOn' | 'phone' | 'mobile' | 'memberNumber'>
>;

/** Enough for an extension, or for a number with a remark beside it. */
const FEWEST_DIGITS = 3;

/** Refuses what cannot be right. What is stored already holds up no other change. */
export function checkPlausible(before: Details, given: Details, today: string): void {
  const isNew = (field: keyof Details): boolean => !!given[field] && given[field] !== before[field];
  const { bornOn = before.bornOn, joinedOn = before.joinedOn } = given;
  if (isNew('bornOn') && bornOn && bornOn > today) throw memberProblems.bornInFuture().at('bornOn');
  if ((isNew('bornOn') || isNew('joinedOn')) && bornOn && joinedOn && joinedOn < bornOn)
    throw memberProblems.joinedUnborn().at(isNew('joinedOn') ? 'joinedOn' : 'bornOn');
  for (const field of ['mobile', 'phone'] as const)
    if (isNew(field) && (given[field]?.match(/\d/g)?.length ?? 0) < FEWEST_DIGITS)
      throw memberProblems.noPhoneNumber().at(field);
}
