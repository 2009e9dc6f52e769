export * from './importer';
export * from './importer.controller';
export { keyOf, namesAgree } from './keys';
export * from './sheets';
export type { Run } from './import-writer';
