import { Controller } from '@nestjs/common';
import {
  defineTexts,
  translate,
  type Download,
  type InputOf,
  type OutputOf,
  type StoredFile,
} from '@remise/contracts';
import {
  letterhead,
  letterheadCalls,
  type Letterhead,
} from '@remise/contracts/archive/print-templates';
import { clubCalls } from '@remise/contracts/identity/clubs';
import { PdfRenderer } from '@remise/documents';
import { Bus, Context, Handles, Store } from '@remise/service';
import { LetterheadEntity } from './print.entities';

const UNSET: Letterhead = { sender: '', footer: '', showLogo: true, version: 1 };

const SAMPLE = defineTexts({
  title: {
    de: 'Muster des Briefkopfs',
    en: 'Sample of the letterhead',
    fr: 'Exemple de l’en-tête',
  },
  content: {
    de: 'So beginnen und enden alle PDF-Dokumente Ihres Vereins.',
    en: 'All your club’s PDF documents begin and end like this.',
    fr: 'Tous les documents PDF de votre association commencent et finissent ainsi.',
  },
});

@Controller()
export class LetterheadController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly pdf: PdfRenderer,
  ) {}

  @Handles(letterhead.get)
  async get(ctx: Context): Promise<Letterhead> {
    return (await this.store.read(ctx).findOne(LetterheadEntity, {})) ?? UNSET;
  }

  @Handles(letterhead.update)
  update(ctx: Context, input: InputOf<typeof letterhead.update>): Promise<Letterhead> {
    return this.store.write(ctx, async (tx) => {
      await tx.lock('letterhead');
      const { id } =
        (await tx.findOne(LetterheadEntity, {})) ?? (await tx.insert(LetterheadEntity, {}));
      return tx.update(LetterheadEntity, { id, version: input.version }, input);
    });
  }

  @Handles(letterhead.sample)
  sample(ctx: Context): Promise<Download> {
    return this.pdf.download(ctx, translate(SAMPLE, ctx.language));
  }

  @Handles(letterheadCalls.forPrint)
  async forPrint(ctx: Context): Promise<OutputOf<typeof letterheadCalls.forPrint>> {
    const { sender, footer, showLogo } = await this.get(ctx);
    return { sender, footer, logo: showLogo ? await this.logo(ctx).catch(() => null) : null };
  }

  private async logo(ctx: Context): Promise<StoredFile | null> {
    return (await this.bus.call(ctx, clubCalls.publicity, {})).logo;
  }
}
