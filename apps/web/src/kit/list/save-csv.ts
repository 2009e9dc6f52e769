import { toCsv, type CsvCell } from '@remise/contracts';
import { saveFile } from '../feedback/feedback';

export function saveCsv(name: string, table: readonly (readonly CsvCell[])[]): void {
  saveFile(`${name}.csv`, new Blob([toCsv(table)], { type: 'text/csv' }));
}
