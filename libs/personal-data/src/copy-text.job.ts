import { textOfTable } from '@remise/tables';
import { defineJob } from '@remise/workers';

async function textOfPdf(bytes: Buffer): Promise<string> {
  const { extractText, getDocumentProxy } = await import('unpdf');
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  return (await extractText(pdf)).text.join('\n');
}

/** The text of a kept PDF or table; empty if it has none that can be read. */
export const copyTextJob = defineJob<{ mediaType: string }, string>({
  name: 'copy-text',
  label: { de: 'Das Lesen der Datei', en: 'Reading the file', fr: 'La lecture du fichier' },
  seconds: 120,
  run: ({ mediaType }, { content }) =>
    (mediaType === 'application/pdf' ? textOfPdf : textOfTable)(content).catch(() => ''),
});
