export * from './blocks';
export * from './pdf-renderer';
export { Fonts } from './fonts';
export type { Paper } from './layout';
export type { Content, TableCell } from 'pdfmake/interfaces';
export * from './pdf.module';
