import { defineTables } from '..';

export const ADDRESS_TABLES = defineTables('identity', {
  address: {
    name: { de: 'Adresse', en: 'Address', fr: 'Adresse' },
    row: 'addresses',
  },
  shared_address: {
    name: { de: 'Adresse des Verbands', en: 'Shared address', fr: 'Adresse commune' },
    row: 'addresses.shared',
    shared: true,
  },
});
