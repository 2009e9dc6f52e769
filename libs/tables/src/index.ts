export { captionsIn } from './captions';
export * from './read-sheet';
export { checkSize } from './read-table';
export { inSlices } from './slices';
export type { Cell, Row } from './table';
export * from './text-of-table';
export { folded, plainDigits, readValue, splitUnit } from './values';
export * from './write-csv';
export * from './write-xlsx';
