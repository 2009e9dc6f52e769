import { importerController } from '@remise/imports';
import { sparePartsImporter } from './spare-parts.importer';
import { transactionsImporter } from './transactions.importer';
import { vehiclesImporter } from './vehicles.importer';
import { worksImporter } from './works.importer';

export const ImporterController = importerController(
  'maintenance',
  [sparePartsImporter, transactionsImporter, vehiclesImporter, worksImporter],
  {
    people: ['action.user_ids', 'effort.user_id', 'work.assignee_ids'],
    vehicles: [
      'appointment.vehicle_id',
      'checklist.vehicle_id',
      'checklist_document.vehicle_id',
      'component.vehicle_id',
      'loan.vehicle_id',
      'log_entry.vehicle_id',
      'milestone.vehicle_id',
      'plan.vehicle_id',
      'project.vehicle_id',
      'reading.vehicle_id',
      'work.reported_vehicle_id',
      'work.vehicle_id',
    ],
    works: [
      'appointment.work_id',
      'checklist.work_id',
      'effort.work_id',
      'stock_movement.work_id',
      'work_note.work_id',
    ],
  },
);
