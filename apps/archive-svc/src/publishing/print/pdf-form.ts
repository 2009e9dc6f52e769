import { readFile } from 'node:fs/promises';
import type { PDFDocument, PDFFont, PDFTextField } from '@cantoo/pdf-lib';
import { Fonts } from '@remise/documents';

export type FieldValue = string | boolean;

/** In points. */
const SIZES = { usual: 11, least: 4, step: 0.5 };
const PADDING = 4;

/** A form may be locked against changes and still open without a password. */
async function open(bytes: Buffer): Promise<PDFDocument> {
  const { PDFDocument, PDFInvalidObject } = await import('@cantoo/pdf-lib');
  const pdf = await PDFDocument.load(bytes, { password: '' });
  // The library keeps a locked file's old index, which would tell readers that the copy is locked too.
  for (const [reference, object] of pdf.context.enumerateIndirectObjects())
    if (object instanceof PDFInvalidObject) pdf.context.delete(reference);
  return pdf;
}

/** The names of the text fields and check boxes; undefined if the PDF cannot be read. */
export async function fieldsOf(bytes: Buffer): Promise<string[] | undefined> {
  const { PDFCheckBox, PDFTextField } = await import('@cantoo/pdf-lib');
  try {
    const fields = (await open(bytes)).getForm().getFields();
    return fields
      .filter((field) => field instanceof PDFTextField || field instanceof PDFCheckBox)
      .map((field) => field.getName());
  } catch {
    return undefined;
  }
}

/** Breaks at spaces, and within a word that is wider than a line. */
function linesOf(text: string, fits: (line: string) => boolean): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines = [''];
    const pieces = paragraph.split(/(?<= )/).flatMap((word) => (fits(word) ? [word] : [...word]));
    for (const piece of pieces) {
      const longer = `${lines.at(-1)}${piece}`;
      if (fits(longer.trimEnd())) lines[lines.length - 1] = longer;
      else lines.push(piece);
    }
    return lines.map((line) => line.trimEnd());
  });
}

/** Writes the text at the field's own size if it fits, else smaller or on more lines. */
function write(field: PDFTextField, text: string, font: PDFFont): void {
  const boxes = field.acroField.getWidgets().map((widget) => widget.getRectangle());
  const width = Math.min(...boxes.map((box) => Math.abs(box.width))) - PADDING;
  const height = Math.min(...boxes.map((box) => Math.abs(box.height))) - PADDING / 2;
  const declared = Number(/([\d.]+)\s+Tf/.exec(field.acroField.getDefaultAppearance() ?? '')?.[1]);
  let size = (declared || Math.min(SIZES.usual, height / 1.2)) + SIZES.step;
  let lines: string[];
  let room: number;
  do {
    size -= SIZES.step;
    lines = linesOf(text, (line) => font.widthOfTextAtSize(line, size) <= width);
    room = Math.max(1, Math.floor(height / (font.heightAtSize(size) * 1.2)));
  } while (lines.length > room && size > SIZES.least);
  if (lines.length > room)
    lines = [...lines.slice(0, room - 1), `${lines[room - 1]?.slice(0, -2)}…`];

  const shown = lines.join('\n');
  if (shown.length > (field.getMaxLength() ?? Infinity)) {
    field.disableCombing();
    field.removeMaxLength();
  }
  if (lines.length > 1) field.enableMultiline();
  const appearance = `0 g /${font.name} ${size} Tf`;
  for (const holder of [field.acroField, ...field.acroField.getWidgets()])
    holder.setDefaultAppearance(appearance);
  field.setText(shown);
  field.updateAppearances(font);
}

/** The fields stay editable, so that the rest can be completed by hand. */
export async function fillForm(
  bytes: Buffer,
  values: ReadonlyMap<string, FieldValue>,
  { isSample }: { isSample: boolean },
): Promise<Buffer> {
  const fonts = await Fonts.load();
  const { PDFCheckBox, PDFDict, PDFName, PDFTextField } = await import('@cantoo/pdf-lib');
  const pdf = await open(bytes);
  pdf.registerFontkit(
    (await import('fontkit')) as unknown as Parameters<PDFDocument['registerFontkit']>[0],
  );
  const form = pdf.getForm();
  const { dict } = form.acroForm;
  // Viewers would otherwise draw each field anew, in a font that lacks letters such as ć and ş.
  const wasLeftToViewers = dict.delete(PDFName.of('NeedAppearances'));
  const within = (parent: typeof dict, name: string): typeof dict => {
    const child = parent.lookupMaybe(PDFName.of(name), PDFDict) ?? pdf.context.obj({});
    parent.set(PDFName.of(name), child);
    return child;
  };
  const embedded = new Map<string, PDFFont>();
  const fontIn = async (file: string): Promise<PDFFont> => {
    const font = embedded.get(file) ?? (await pdf.embedFont(await readFile(file)));
    embedded.set(file, font);
    within(within(dict, 'DR'), 'Font').set(PDFName.of(font.name), font.ref);
    return font;
  };

  for (const field of form.getFields()) {
    const value = values.get(field.getName());
    if (field instanceof PDFCheckBox) {
      if (value !== undefined) field[value && !isSample ? 'check' : 'uncheck']();
      if (field.needsAppearancesUpdate()) field.updateAppearances();
    }
    if (!(field instanceof PDFTextField)) continue;
    // A text that the form brings along has relied on being drawn anew.
    const wanted = value ?? (wasLeftToViewers ? field.getText() : undefined);
    if (wanted === undefined) continue;
    const { file, text } = fonts.bestFor(typeof wanted === 'string' ? wanted : wanted ? 'X' : '');
    write(field, text, await fontIn(file));
  }
  return Buffer.from(await pdf.save({ updateFieldAppearances: false }));
}
