import { sql, type Reader } from '@remise/service';
import { LoanEntity } from '../loans/loan.entity';
import type { VehicleEntity } from '../vehicles/vehicle.entity';
import type { BlockingWork, VehicleFacts } from './availability.rules';

type Of<Row> = Row & { vehicleId: string };

/** What decides whether vehicles can run, in a fixed number of queries. */
export async function factsOf<V extends VehicleEntity>(
  reader: Reader,
  vehicles: readonly V[],
  _until: string,
): Promise<(V & VehicleFacts)[]> {
  const ids = vehicles.map(({ id }) => id);
  const loans = await reader.find(LoanEntity, { vehicleId: ids, active: true }, 'startsOn');
  const works = await reader.query<Of<BlockingWork>>(sql`
    SELECT id, title, 'open' AS phase, vehicle_id AS "vehicleId" FROM work
    WHERE club_id = ${reader.ctx.club.id} AND active AND blocking AND vehicle_id = ANY(${ids})`);
  return vehicles.map((vehicle) => {
    const isOwn = ({ vehicleId }: Of<object>): boolean => vehicleId === vehicle.id;
    return { ...vehicle, loans: loans.filter(isOwn), works: works.filter(isOwn), deadlines: [] };
  });
}
