import type { CustomTableLayout } from 'pdfmake/interfaces';
import { INK } from './blocks';

const LINES: CustomTableLayout = { hLineColor: () => INK.rule, vLineWidth: () => 0 };

/** A paper is copied to a worker and so holds no functions. Its tables name one of these. */
export const TABLE_LAYOUTS: Record<string, CustomTableLayout> = {
  ruled: {
    ...LINES,
    hLineWidth: (line) => (line === 0 ? 0 : 0.5),
    paddingLeft: (column) => (column === 0 ? 0 : 5),
    paddingTop: () => 3,
    paddingBottom: () => 3,
  },
  /** With room to write by hand. */
  spacious: {
    ...LINES,
    hLineWidth: () => 0.5,
    paddingLeft: () => 0,
    paddingTop: () => 4,
    paddingBottom: () => 4,
  },
};
