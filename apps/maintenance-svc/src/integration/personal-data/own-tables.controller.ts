import { personalDataController } from '@remise/personal-data';

/** Exports and erases what this service's tables hold about a person. */
export const OwnTablesController = personalDataController('maintenance');
