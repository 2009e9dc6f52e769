import { readFile } from 'node:fs/promises';
import type { PDFDocument } from '@cantoo/pdf-lib';
import { fontFile, printable } from '@remise/documents';

export type FieldValue = string | boolean;

/** The names of the text fields and check boxes; undefined if the PDF cannot be read. */
export async function fieldsOf(bytes: Buffer): Promise<string[] | undefined> {
  const { PDFCheckBox, PDFDocument, PDFTextField } = await import('@cantoo/pdf-lib');
  try {
    const fields = (await PDFDocument.load(bytes)).getForm().getFields();
    return fields
      .filter((field) => field instanceof PDFTextField || field instanceof PDFCheckBox)
      .map((field) => field.getName());
  } catch {
    return undefined;
  }
}

/** The fields stay editable, so that the rest can be completed by hand. */
export async function fillForm(
  bytes: Buffer,
  values: ReadonlyMap<string, FieldValue>,
): Promise<Buffer> {
  const { PDFCheckBox, PDFDocument, PDFTextField } = await import('@cantoo/pdf-lib');
  const pdf = await PDFDocument.load(bytes);
  // The standard fonts of PDF lack letters such as ć and ş.
  pdf.registerFontkit(
    (await import('fontkit')) as unknown as Parameters<PDFDocument['registerFontkit']>[0],
  );
  const font = await pdf.embedFont(await readFile(fontFile('Regular')));
  for (const field of pdf.getForm().getFields()) {
    const value = values.get(field.getName());
    if (value === undefined) continue;
    if (field instanceof PDFCheckBox) field[value ? 'check' : 'uncheck']();
    if (!(field instanceof PDFTextField)) continue;
    const text = typeof value === 'string' ? printable(value) : value ? 'X' : '';
    if (text.length > (field.getMaxLength() ?? Infinity)) {
      field.disableCombing();
      field.removeMaxLength();
    }
    field.setText(text);
    field.updateAppearances(font);
  }
  return Buffer.from(await pdf.save({ updateFieldAppearances: false }));
}
