import { importerFeature } from '@remise/imports';
import { sparePartsImporter } from './spare-parts.importer';
import { transactionsImporter } from './transactions.importer';
import { vehiclesImporter } from './vehicles.importer';
import { worksImporter } from './works.importer';

export const importFeature = importerFeature(
  'maintenance',
  sparePartsImporter,
  transactionsImporter,
  vehiclesImporter,
  worksImporter,
);
