import { recordProblems } from '@remise/contracts';
import type { OfVehicle } from '@remise/contracts/maintenance/of-vehicle';
import type { ClubRecord, EntityClass, Reader } from '@remise/service';

/** A row of a vehicle's tab. Under another vehicle's route it does not exist. */
export async function rowOfVehicle<E extends ClubRecord & { vehicleId: string | null }>(
  reader: Reader,
  entity: EntityClass<E>,
  { vehicleId, id }: OfVehicle,
): Promise<E> {
  const row = await reader.get(entity, id);
  if (row.vehicleId !== vehicleId) throw recordProblems.notFound();
  return row;
}
