import { clubCreated } from '@remise/contracts/identity/clubs';
import type { Transaction, Values } from '@remise/service';
import { ClubEntity } from './club.entity';
import { addStartingData } from './starting-data';

/** Creates a club, and tells the services that give it its starting data. */
export async function foundClub(tx: Transaction, values: Values<ClubEntity>): Promise<ClubEntity> {
  const club = await tx.insert(ClubEntity, values);
  await tx.within(club, async (inClub) => {
    await addStartingData(inClub);
    inClub.emit(clubCreated, {});
  });
  return club;
}
