import { strToU8, zipSync } from 'fflate';

/** The smallest workbook whose one sheet has these rows, with any further parts. */
export function workbook(rows: string, more: Record<string, string> = {}): Uint8Array {
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="x"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<R><Relationship Id="x" Target="/xl/a.xml"/></R>',
    'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ...more,
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)] as const);
  return zipSync(Object.fromEntries(files), { level: 0, mtime: '2027-01-01' });
}
