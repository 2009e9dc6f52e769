export * from './blocks';
export * from './documents';
export type { Content, TableCell } from 'pdfmake/interfaces';
