import { defineTables } from '..';

export const ATTACHMENT_TABLES = defineTables('archive', {
  attachment: {
    name: { de: 'Anhang', en: 'Attachment', fr: 'Annexe' },
    row: {
      by: 'shelf',
      rows: {
        vehiclePictures: 'vehicles.details',
        vehicleFiles: 'vehicles.attachments',
        componentFiles: 'components.attachments',
        runFiles: 'runs.details',
        workPhotos: 'works.open',
        checklistPhotos: 'checklists',
      },
    },
    export: { as: 'attachments', by: ['createdBy'], fields: ['name', 'caption'] },
    fields: {
      caption: { de: 'Legende', en: 'Caption', fr: 'Légende' },
    },
    unshown: ['shelf', 'ownerId'],
  },
});
