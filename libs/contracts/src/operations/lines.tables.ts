import { defineTables } from '..';
import { LINE_LABELS } from './lines';

const { line, ...fields } = LINE_LABELS;

export const LINE_TABLES = defineTables('operations', {
  line: { name: line, row: 'runs.route', fields },
});
