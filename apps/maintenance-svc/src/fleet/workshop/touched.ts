import { Transaction, type Change } from '@remise/service';
import { ComponentEntity, FittingEntity } from '../components/component.entity';
import { type Subjects } from '../components/tree';
import { ReadingEntity, RunUsageEntity } from '../usage/usage.entities';
import { VehicleEntity } from '../vehicles/vehicle.entity';

/** The records of some changes, as they were and as they are. */
export const recordsIn = <E>(changes: readonly Change<E>[]): E[] =>
  changes.flatMap(({ before, after }) => [before, after].filter((one) => one !== undefined));

/** The changes to records that were there already, in one of these fields. */
export const changedIn = <E>(changes: readonly Change<E>[], ...fields: (keyof E)[]): Change<E>[] =>
  changes.filter(
    ({ before, after }) => before && fields.some((key) => before[key] !== after?.[key]),
  );

/** The vehicles and components whose usage, place or being in use a transaction has changed. */
export function fleetTouchedBy(tx: Transaction): Required<Subjects> {
  return {
    vehicleIds: [
      ...recordsIn(changedIn(tx.changesOf(VehicleEntity), 'active')).map(({ id }) => id),
      ...recordsIn(tx.changesOf(ReadingEntity)).map(({ vehicleId }) => vehicleId),
      ...recordsIn(tx.changesOf(RunUsageEntity)).flatMap(({ vehicleIds }) => vehicleIds),
    ],
    componentIds: [
      ...recordsIn(tx.changesOf(ComponentEntity)).map(({ id }) => id),
      ...recordsIn(tx.changesOf(FittingEntity)).map(({ componentId }) => componentId),
    ],
  };
}
