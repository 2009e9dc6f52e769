import { createRequire } from 'node:module';

/** A column as pdfmake has measured it. Its least width is that of its longest word. */
export interface MeasuredColumn {
  readonly width?: number | string | null;
  _minWidth: number;
}

/** No word claims more of a table than this, in points; a longer one is divided. */
const LONGEST_WORD = 150;

const isStar = ({ width }: MeasuredColumn): boolean => (width ?? '*') === '*';

/** Lowers the least widths of the flexible columns until all fit, the widest first. */
export function fitColumns(columns: readonly MeasuredColumn[], available: number): void {
  const flexible = columns.filter((column) => column.width === 'auto' || isStar(column));
  const fixed = columns.reduce(
    (sum, { width }) => sum + (typeof width === 'number' ? width : 0),
    0,
  );
  // pdfmake gives every `*` column the width of the widest.
  const widestStar = Math.max(0, ...flexible.filter(isStar).map((column) => column._minWidth));
  const needs = flexible
    .map((column) => (isStar(column) ? widestStar : column._minWidth))
    .sort((a, b) => a - b);
  let room = available - fixed - 1;
  let limit = LONGEST_WORD;
  for (const [index, need] of needs.entries()) {
    const share = room / (needs.length - index);
    if (need > share) {
      limit = Math.min(limit, Math.max(share, 1));
      break;
    }
    room -= need;
  }
  for (const column of flexible) column._minWidth = Math.min(column._minWidth, limit);
}

interface Calculator {
  buildColumnWidths(columns: MeasuredColumn[], available: number, ...rest: unknown[]): void;
  isFitting?: boolean;
}

/**
 * pdfmake divides a word that is wider than its column, but first widens the column to that word,
 * past the edge of the page. It has no setting for this, so its calculator is wrapped.
 */
export function keepColumnsOnThePage(): void {
  const load = createRequire(require.resolve('pdfmake'));
  const { default: calculator } = load('./columnCalculator') as { default: Calculator };
  if (calculator.isFitting) return;
  const build = calculator.buildColumnWidths.bind(calculator);
  calculator.buildColumnWidths = (columns, available, ...rest): void => {
    fitColumns(columns, available);
    build(columns, available, ...rest);
  };
  calculator.isFitting = true;
}
