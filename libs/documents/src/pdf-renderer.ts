import { Injectable } from '@nestjs/common';
import type { Download, StoredFile } from '@remise/contracts';
import { letterheadCalls } from '@remise/contracts/archive/print-templates';
import { FileStore } from '@remise/files';
import { Bus, type Context } from '@remise/messaging';
import { keepColumnsOnThePage } from './column-widths';
import { Fonts, printable } from './fonts';
import { layOut, type Letterhead, type Paper } from './layout';

const PLAIN: Letterhead = { sender: '', footer: '', logo: null };
const PDF = 'application/pdf';

async function render(ctx: Context, paper: Paper, letterhead: Letterhead): Promise<Buffer> {
  // Loaded at first use: they are large, and many installations print only now and then.
  const fonts = await Fonts.load();
  const { default: pdfmake } = await import('pdfmake');
  keepColumnsOnThePage();
  pdfmake.setFonts(fonts.dictionary);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => fonts.isOurs(path));
  return pdfmake.createPdf(layOut(ctx, paper, letterhead, fonts)).getBuffer();
}

const fileName = ({ title }: Paper): string =>
  `${printable(title).replace(/[\\/:*?"<>|]+/g, '-')}.pdf`;

/** Makes every PDF of the product, so that all look alike. */
@Injectable()
export class PdfRenderer {
  constructor(
    private readonly files: FileStore,
    private readonly bus: Bus,
  ) {}

  /** The answer of a `download` operation. */
  async download(ctx: Context, paper: Paper): Promise<Download> {
    return this.files.offer(fileName(paper), PDF, await this.render(ctx, paper));
  }

  /** A PDF that stays, for a record or a mail. */
  async keep(ctx: Context, paper: Paper): Promise<StoredFile> {
    const bytes = await this.render(ctx, paper);
    return {
      name: fileName(paper),
      mediaType: PDF,
      size: bytes.length,
      sha256: await this.files.put(bytes),
    };
  }

  /** While archive-svc is down, papers still print, under the club's name alone. */
  private async render(ctx: Context, paper: Paper): Promise<Buffer> {
    return render(
      ctx,
      paper,
      await this.bus.call(ctx, letterheadCalls.forPrint, {}).catch(() => PLAIN),
    );
  }
}
