import { buffer } from 'node:stream/consumers';
import { defineTexts, type Language, type StoredFile } from '@remise/contracts';
import { MissingFile, type FileStore } from '@remise/files';
import { textOfTable } from '@remise/tables';
import type { Traces } from './traces';

const { note } = defineTexts({
  note: {
    de: 'Diese Datei wurde gelöscht, weil sie eine inzwischen anonymisierte Person nannte.',
    en: 'This file was erased, because it named a person who has since been anonymised.',
    fr: 'Ce fichier a été effacé, car il nommait une personne anonymisée depuis.',
  },
});

async function textOfPdf(bytes: Buffer): Promise<string> {
  const { extractText, getDocumentProxy } = await import('unpdf');
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  return (await extractText(pdf)).text.join('\n');
}

/** Files that Remise keeps beside the records, such as an imported list or a mailed roster. */
export class KeptCopies {
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly files: FileStore,
    private readonly traces: Traces,
    private readonly language: Language,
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
    const bytes = Buffer.from(note[this.language]);
    const sha256 = await this.files.put(bytes);
    if (sha256 === file.sha256) return value;
    const name = `${this.traces.removedFrom(file.name)}.txt`;
    return { ...file, sha256, name, size: bytes.length, mediaType: 'text/plain' };
  }

  private async namesThem(file: StoredFile): Promise<boolean> {
    const verdict = this.verdicts.get(file.sha256) ?? this.traces.areInTable(await this.text(file));
    this.verdicts.set(file.sha256, verdict);
    return verdict || this.traces.areIn(file.name);
  }

  /** Empty for what is missing, and for what has no text that can be read. */
  private async text(file: StoredFile): Promise<string> {
    if (/^(image|audio|video)\//.test(file.mediaType)) return '';
    const content = await this.files.read(file).catch((error: unknown) => {
      if (!(error instanceof MissingFile)) throw error;
    });
    if (!content) return '';
    const read = file.mediaType === 'application/pdf' ? textOfPdf : textOfTable;
    return read(await buffer(content)).catch(() => '');
  }
}
