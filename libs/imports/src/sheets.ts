import { Injectable } from '@nestjs/common';
import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import type { ImportJob } from '@remise/contracts/data/imports';
import { FileStore } from '@remise/files';
import type { Context } from '@remise/service';
import { checkSize, readSheetJob, sheetFrom, type Row, type Sheet } from '@remise/tables';
import { Workers } from '@remise/workers';

/** Reads the table of an import, in a worker. */
@Injectable()
export class Sheets {
  constructor(
    private readonly files: FileStore,
    private readonly workers: Workers,
  ) {}

  async read(
    ctx: Context,
    { kind, file, settings, remembered }: Omit<ImportJob, 'id'>,
    { signal, withoutRows }: { signal?: AbortSignal; withoutRows?: boolean } = {},
  ): Promise<Sheet> {
    checkSize(file.size);
    const fields = IMPORT_FIELDS[kind];
    const rows: Row[] = [];
    const head = await this.workers.run(
      ctx,
      readSheetJob,
      { fields, settings, remembered, withoutRows, language: ctx.club.language },
      { signal, content: () => this.files.read(file), onPart: (part) => rows.push(...part) },
    );
    return sheetFrom(head, rows, fields);
  }
}
