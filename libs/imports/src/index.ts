export * from './importer';
export * from './importer.controller';
export { sheetFor } from './job';
export { keyOf, namesAgree } from './keys';
