export * from './blocks';
export * from './documents';
export { Fonts } from './fonts';
export type { Paper } from './layout';
export type { Content, TableCell } from 'pdfmake/interfaces';
export * from './documents.module';
