/** A PDF of one page. */
export async function paper(title: string, text: string): Promise<File> {
  const { PDFDocument, StandardFonts } = await import('@cantoo/pdf-lib');
  const pdf = await PDFDocument.create();
  const page = pdf.addPage();
  page.drawText(title, {
    x: 60,
    y: 760,
    size: 20,
    font: await pdf.embedFont(StandardFonts.HelveticaBold),
  });
  page.drawText(`${text}\n\nErfundenes Beispiel für die Demo.`, {
    x: 60,
    y: 720,
    size: 12,
    lineHeight: 18,
    maxWidth: 470,
  });
  return new File([new Uint8Array(await pdf.save())], `${title}.pdf`);
}
