import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import type { Download, StoredFile } from '@remise/contracts';
import { letterheadCalls } from '@remise/contracts/archive/print-templates';
import { FileStore } from '@remise/files';
import { Bus, type Context } from '@remise/messaging';
import { Workers } from '@remise/workers';
import { defineTexts, fill } from '@remise/contracts';
import { printable } from './fonts';
import type { Paper } from './layout';
import { renderPdfJob } from './render-pdf.job';
import { appendFilesJob } from './append-files.job';

const PLAIN = { sender: '', footer: '', logo: null };
const PDF = 'application/pdf';

const TEXTS = defineTexts({
  unreadable: {
    de: 'Anhang {number} ist beschädigt oder geschützt und fehlt hier. Bitte laden Sie ihn einzeln herunter.',
    en: 'Attachment {number} is damaged or protected, and is missing here. Please download it by itself.',
    fr: 'L’annexe {number} est endommagée ou protégée, et manque ici. Veuillez la télécharger séparément.',
  },
});

const fileName = ({ title }: Paper): string =>
  `${printable(title).replace(/[\\/:*?"<>|]+/g, '-')}.pdf`;

/** Makes every PDF of the product, so that all look alike. It does so in a worker. */
@Injectable()
export class PdfRenderer {
  constructor(
    private readonly files: FileStore,
    private readonly bus: Bus,
    private readonly workers: Workers,
  ) {}

  /** The answer of a `download` operation. `annexes` are PDFs and pictures, which follow as further pages. */
  async download(
    ctx: Context,
    paper: Paper,
    annexes: readonly StoredFile[] = [],
  ): Promise<Download> {
    const bytes = await this.render(ctx, paper);
    return this.files.offer(
      fileName(paper),
      PDF,
      annexes.length > 0 ? await this.append(ctx, bytes, annexes) : bytes,
    );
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

  private async append(ctx: Context, pdf: Buffer, annexes: readonly StoredFile[]): Promise<Buffer> {
    const contents = await Promise.all(
      annexes.map((file) =>
        this.files
          .read(file)
          .then(buffer)
          .catch(() => Buffer.alloc(0)),
      ),
    );
    const files = annexes.map(({ mediaType }, index) => ({
      mediaType,
      size: contents[index]?.length ?? 0,
      apology: fill(TEXTS.unreadable[ctx.language], { number: index + 1 }),
    }));
    return this.workers.run(
      ctx,
      appendFilesJob,
      { files },
      { content: async () => [pdf, ...contents] },
    );
  }

  /** While archive-svc is down, papers still print, under the club's name alone. */
  private async render(ctx: Context, paper: Paper): Promise<Buffer> {
    const { logo, ...texts } = await this.bus
      .call(ctx, letterheadCalls.forPrint, {})
      .catch(() => PLAIN);
    const picture =
      logo &&
      (await this.files
        .read(logo)
        .then(buffer)
        .catch(() => null));
    const letterhead = { ...texts, club: ctx.club, language: ctx.language };
    return this.workers.run(
      ctx,
      renderPdfJob,
      { paper, letterhead, logoType: picture ? logo.mediaType : undefined },
      { content: async () => (picture ? [picture] : []) },
    );
  }
}
