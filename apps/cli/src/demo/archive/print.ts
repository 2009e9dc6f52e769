import { letterhead, printTemplates } from '@remise/contracts/archive/print-templates';
import type { DemoClub } from '../demo-club';

const FIELDS = [
  'Name',
  'EVN',
  'Hersteller',
  'Baujahr',
  'Gewicht',
  'Verein',
  'Ziel der Überführung',
];

async function transferForm(): Promise<File> {
  const { PDFDocument } = await import('@cantoo/pdf-lib');
  const pdf = await PDFDocument.create();
  const page = pdf.addPage();
  page.drawText('Anmeldung einer Überführung', { x: 60, y: 760, size: 20 });
  for (const [index, name] of FIELDS.entries()) {
    const y = 700 - index * 36;
    page.drawText(name, { x: 60, y: y + 7, size: 11 });
    const field = pdf.getForm().createTextField(name);
    field.addToPage(page, { x: 200, y, width: 330, height: 24, borderWidth: 0.5 });
    field.setFontSize(11);
  }
  return new File([new Uint8Array(await pdf.save())], 'Anmeldung einer Überführung.pdf');
}

export async function seedPrint(club: DemoClub): Promise<void> {
  const sender = `Remisenweg 1, 9999 Musterthal\ninfo@${club.slug}.example`;
  await club
    .as(3)
    .call(letterhead.update, { version: 1, sender, footer: 'Ein erfundener Verein der Demo' });
  await club.as(3).upload(printTemplates.create, { subject: 'vehicle' }, await transferForm());
}
