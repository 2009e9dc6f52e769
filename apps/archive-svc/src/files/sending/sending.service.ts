import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import { CLUB_PREFIX, defineTexts, fill } from '@remise/contracts';
import type { Done, Download, InputOf } from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import { MAX_MAILED_MB, sending, sendingProblems } from '@remise/contracts/archive/sending';
import { mailRequested } from '@remise/contracts/identity/mail';
import { FileStore } from '@remise/files';
import { Bus, Context, Store } from '@remise/service';

const { closing } = defineTexts({
  closing: {
    de: 'Gesendet von {name}, {club}.',
    en: 'Sent by {name}, {club}.',
    fr: 'Envoyé par {name}, {club}.',
  },
});

const DOWNLOADS = OPERATIONS.filter(
  ({ transfer, method, path }) =>
    transfer === 'download' && method === 'GET' && path.startsWith(CLUB_PREFIX),
);

/** "View" includes sending. The download is asked for as the sender, so its own rules decide. */
@Injectable()
export class SendingService {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
  ) {}

  async mail(
    ctx: Context,
    { operationId, input, addresses, text }: InputOf<typeof sending.mail>,
  ): Promise<Done> {
    const operation = DOWNLOADS.find(({ id }) => id === operationId);
    if (!operation) throw sendingProblems.noDownload().at('operationId');
    const file = (await this.bus.call(ctx, operation, input)) as Download;
    if (file.size > MAX_MAILED_MB * 2 ** 20)
      throw sendingProblems.tooLarge({ limit: MAX_MAILED_MB });
    const sha256 = file.sha256 ?? (await this.files.put(await buffer(await this.files.read(file))));
    const sender = fill(closing[ctx.language], { name: ctx.actor.name, club: ctx.club.name });
    const mail = {
      userIds: [],
      addresses,
      subject: file.name,
      text: `${text}\n\n${sender}`.trim(),
      attachments: [{ ...file, sha256 }],
      personal: true,
    };
    await this.store.write(ctx, (tx) => Promise.resolve(tx.emit(mailRequested, mail)));
    return {};
  }
}
