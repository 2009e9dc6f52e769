import { type Option, type Page } from '@remise/contracts';
import { type PickerQuery } from '@remise/contracts/maintenance/pickers';
import { sql, type Reader } from '@remise/service';
import { fromIdentity, labelled, pickersOf } from '../../fleet/workshop/pickers';
import { visiblePhases } from './work-access';
import { WorkEntity } from './work.entity';

async function workOptions(reader: Reader, query: PickerQuery): Promise<Page<Option>> {
  const label = sql<string>`concat_ws(' · ', t.number, t.title, vehicle.name)`;
  return labelled(
    await reader.list(WorkEntity, query, {
      search: [label],
      sorts: { name: ['number'] },
      where: { phase: visiblePhases(reader.ctx).filter((phase) => phase !== 'closed') },
      join: sql`LEFT JOIN vehicle ON vehicle.id = t.vehicle_id`,
      select: { label },
    }),
  );
}

export const WORK_PICKERS = pickersOf('works', workOptions);

export const PEOPLE_PICKERS = pickersOf('people', fromIdentity('people'));
