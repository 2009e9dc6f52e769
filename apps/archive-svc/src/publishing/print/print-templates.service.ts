import { Injectable } from '@nestjs/common';
import { requestProblems, type Download, type InputOf, type Text } from '@remise/contracts';
import {
  PRINT_FIELDS,
  PRINT_SUBJECTS,
  PRINT_SUBJECT_NAMES,
} from '@remise/contracts/archive/print-fields';
import type { PrintSubject } from '@remise/contracts/archive/print-fields';
import {
  MAX_FORM_MB,
  printProblems,
  printTemplates,
} from '@remise/contracts/archive/print-templates';
import type { PrintTemplate } from '@remise/contracts/archive/print-templates';
import { FileStore } from '@remise/files';
import { Context, Store } from '@remise/service';
import { Workers } from '@remise/workers';
import { fillFormJob } from './fill-form.job';
import { formFieldsJob } from './form-fields.job';
import type { FieldValue } from './pdf-form';
import { PrintValues } from './print-values';
import { PrintTemplateEntity } from './print.entities';

export type Input<Name extends keyof typeof printTemplates> = InputOf<
  (typeof printTemplates)[Name]
>;

const SAMPLE: Text = { de: 'Muster', en: 'Sample', fr: 'Exemple' };

export const toTemplate = (entity: PrintTemplateEntity): PrintTemplate => ({
  ...entity,
  fileName: entity.file.name,
});
const sourcesOf = (subject: PrintSubject): Map<string, Text> =>
  new Map(Object.entries(PRINT_FIELDS[subject]));
const letters = (text: string): string => text.toLowerCase().replace(/\P{L}/gu, '');

function likelySource(field: string, subject: PrintSubject): string {
  const matches = ([key, names]: [string, Text]): boolean =>
    [key, ...Object.values(names)].some((name) => letters(name) === letters(field));
  return [...sourcesOf(subject)].find(matches)?.[0] ?? '';
}

/** Reads a PDF form's fields, maps them to a record's values, and fills them in. */
@Injectable()
export class PrintTemplatesService {
  constructor(
    private readonly store: Store,
    private readonly files: FileStore,
    private readonly values: PrintValues,
    private readonly workers: Workers,
  ) {}

  async create(
    ctx: Context,
    { file, subject, name = file.name.replace(/(?<=.)\.pdf$/i, '') }: Input<'create'>,
  ): Promise<PrintTemplate> {
    if (file.size > MAX_FORM_MB * 2 ** 20)
      throw requestProblems.tooLarge({ limit: `${MAX_FORM_MB} MB` });
    const fields =
      file.mediaType === 'application/pdf' &&
      (await this.workers.run(ctx, formFieldsJob, null, { content: () => this.files.read(file) }));
    if (!fields) throw printProblems.noForm(file).at('file');
    if (fields.length === 0) throw printProblems.noFields(file).at('file');
    const mappings = fields.map((field) => ({ field, source: likelySource(field, subject) }));
    return toTemplate(
      await this.store.write(ctx, (tx) =>
        tx.insert(PrintTemplateEntity, { name, subject, file, mappings }),
      ),
    );
  }

  update(
    ctx: Context,
    { mappings: changes = [], ...input }: Input<'update'>,
  ): Promise<PrintTemplate> {
    return this.store.write(ctx, async (tx) => {
      const template = await tx.load(PrintTemplateEntity, input);
      const sources = new Map(template.mappings.map(({ field, source }) => [field, source]));
      for (const [index, { field, source }] of changes.entries()) {
        if (!sources.has(field))
          throw printProblems.unknownField({ name: field }).at(`mappings.${index}.field`);
        if (source && !sourcesOf(template.subject).has(source))
          throw printProblems.unknownField({ name: source }).at(`mappings.${index}.source`);
        sources.set(field, source);
      }
      const mappings = [...sources].map(([field, source]) => ({ field, source }));
      return toTemplate(await tx.update(PrintTemplateEntity, input, { ...input, mappings }));
    });
  }

  async filled(ctx: Context, input: Input<'filled'>): Promise<Download> {
    const { name, subject, file, mappings } = await this.store
      .read(ctx)
      .get(PrintTemplateEntity, input.id);
    const other = PRINT_SUBJECTS.find((kind) => kind !== subject && input[`${kind}Id`]);
    if (other)
      throw printProblems.otherSubject({ subject: PRINT_SUBJECT_NAMES[subject] }).at(`${other}Id`);
    const id = input[`${subject}Id`];
    const record = id ? await this.values.of(ctx, subject, id) : undefined;
    const values = mappings.flatMap(({ field, source }): [string, FieldValue][] => {
      if (!record)
        return [
          [field, source ? `${field}: ${sourcesOf(subject).get(source)?.[ctx.language]}` : field],
        ];
      const value = record[source] ?? '';
      return source ? [[field, typeof value === 'number' ? String(value) : value]] : [];
    });
    return this.files.offer(
      record ? `${name}.pdf` : `${SAMPLE[ctx.language]} – ${name}.pdf`,
      'application/pdf',
      await this.workers.run(
        ctx,
        fillFormJob,
        { values: new Map(values), isSample: !record },
        { content: () => this.files.read(file) },
      ),
    );
  }
}
