import { decode, detectEncoding } from './decode';
import { readXlsx } from './read-xlsx';

/** All that a text file or a workbook's sheets say, a row to a line. */
export async function textOfTable(bytes: Buffer): Promise<string> {
  if (bytes.toString('latin1', 0, 2) !== 'PK')
    return decode(bytes, detectEncoding(bytes).encoding).normalize();
  const book = await readXlsx(bytes);
  const lines: string[] = [];
  for (const sheet of book.names.keys())
    for (const { cells } of await book.rowsOf(sheet)) lines.push(cells.join('\t'));
  return lines.join('\n').normalize();
}
