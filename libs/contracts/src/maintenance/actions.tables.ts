import { CHANNEL_NAMES } from '../identity/notices';
import { defineTables } from '..';
import { ACTION_KIND_NAMES } from './actions';

export const ACTION_TABLES = defineTables('maintenance', {
  action: {
    name: { de: 'Aktion', en: 'Action', fr: 'Action' },
    row: 'actions',
    fields: {
      channel: { de: 'Kanal', en: 'Channel', fr: 'Canal' },
    },
    choices: { channel: CHANNEL_NAMES, kind: ACTION_KIND_NAMES },
  },
});
