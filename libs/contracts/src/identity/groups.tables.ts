import { defineTables } from '..';

export const GROUP_TABLES = defineTables('identity', {
  club_group: {
    name: { de: 'Gruppe', en: 'Group', fr: 'Groupe' },
    row: 'groups',
    fields: {
      memberIds: { de: 'Mitglieder', en: 'Members', fr: 'Membres' },
    },
  },
});
