import { defineTexts, type StoredFile } from '@remise/contracts';
import { MissingFile, type FileStore } from '@remise/files';
import type { Context } from '@remise/service';
import { JobFailure, isOverLimit, type Workers } from '@remise/workers';
import { copyTextJob } from './copy-text.job';
import type { Traces } from './traces';

const { note } = defineTexts({
  note: {
    de: 'Diese Datei wurde gelöscht, weil sie eine inzwischen anonymisierte Person nannte.',
    en: 'This file was erased, because it named a person who has since been anonymised.',
    fr: 'Ce fichier a été effacé, car il nommait une personne anonymisée depuis.',
  },
});

/** Files that Remise keeps beside the records, such as an imported list or a mailed roster. */
export class KeptCopies {
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly ctx: Context,
    private readonly files: FileStore,
    private readonly workers: Workers,
    private readonly traces: Traces,
    theirs: readonly string[],
  ) {
    for (const sha256 of theirs) this.verdicts.set(sha256, true);
  }

  /** A column's file or files, with a note in place of each that names the person. */
  async cleaned(value: unknown, isKnownToNameThem: boolean): Promise<unknown> {
    if (Array.isArray(value)) {
      const list: unknown[] = [];
      for (const file of value) list.push(await this.cleaned(file, isKnownToNameThem));
      return list;
    }
    const file = value as StoredFile | null;
    if (!file || !(isKnownToNameThem || (await this.namesThem(file)))) return value;
    const bytes = Buffer.from(note[this.ctx.club.language]);
    const sha256 = await this.files.put(bytes);
    if (sha256 === file.sha256) return value;
    const name = `${this.traces.removedFrom(file.name)}.txt`;
    return { ...file, sha256, name, size: bytes.length, mediaType: 'text/plain' };
  }

  private async namesThem(file: StoredFile): Promise<boolean> {
    const verdict = this.verdicts.get(file.sha256) ?? (await this.isInText(file));
    this.verdicts.set(file.sha256, verdict);
    return verdict || this.traces.areIn(file.name);
  }

  /** What is missing or damaged names nobody. What is too large to be read may name anybody. */
  private async isInText(file: StoredFile): Promise<boolean> {
    if (/^(image|audio|video)\//.test(file.mediaType)) return false;
    const content = (): ReturnType<FileStore['read']> => this.files.read(file);
    try {
      return this.traces.areInTable(
        await this.workers.run(this.ctx, copyTextJob, file, { content }),
      );
    } catch (error) {
      if (isOverLimit(error)) return true;
      if (error instanceof MissingFile || error instanceof JobFailure) return false;
      throw error;
    }
  }
}
