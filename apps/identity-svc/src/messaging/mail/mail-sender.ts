import { Injectable } from '@nestjs/common';
import type { StoredFile } from '@remise/contracts';
import { FileStore } from '@remise/files';
import { Settings, digest, errorMessage } from '@remise/runtime';
import { Context, Every, LeasedQueue, Store, sql, type Reader } from '@remise/service';
import type { Transporter } from 'nodemailer';
import { reportFailure } from './failures';
import { MailQueue } from './mail-queue';
import { afterFailure, isRefusedForGood, type SmtpRefusal } from './mail.rules';

interface Claimed {
  readonly id: string;
  readonly clubId: string | null;
  readonly recipientName: string;
  readonly address: string;
  readonly senderName: string;
  readonly subject: string;
  readonly body: string;
  readonly confidential: boolean;
  readonly attachments: readonly StoredFile[];
  readonly replyTo: string;
  readonly attempts: number;
}

/** Its lease of ten minutes outlasts any attempt. */
const claim = sql`
  SELECT id, club_id AS "clubId", recipient_name AS "recipientName", address, sender_name AS "senderName", subject,
    body, confidential, attachments, attempts, reply_to AS "replyTo"
  FROM claim_mail()`;

/** Hands queued mail to the SMTP server. Without `SMTP_URL` it does nothing, and mail stays held. */
@Injectable()
export class MailSender {
  private readonly transport?: Promise<Transporter>;

  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly files: FileStore,
    private readonly queue: MailQueue,
  ) {
    const url = settings.env.SMTP_URL;
    if (url)
      this.transport = import('nodemailer').then(({ createTransport }) =>
        createTransport({ url, connectionTimeout: 10_000, socketTimeout: 60_000 }),
      );
  }

  @Every(1000)
  async sendDue(ctx: Context, stopping: AbortSignal): Promise<void> {
    const transport = await this.transport;
    if (!transport) return;
    const queue = new LeasedQueue<Claimed>(this.store, { claim });
    await queue.workOff((mail) => this.attempt(ctx, transport, mail), stopping);
  }

  private async attempt(ctx: Context, transport: Transporter, mail: Claimed): Promise<void> {
    const { status, cause, pauseSeconds } = (await this.hasDeadLink(this.store.read(ctx), mail))
      ? { status: 'outdated', cause: '', pauseSeconds: 0 }
      : await this.send(transport, mail).then(
          () => ({ status: 'sent', cause: '', pauseSeconds: 0 }),
          (error: unknown) => ({
            ...afterFailure(mail.attempts, isRefusedForGood(error as SmtpRefusal)),
            cause: errorMessage(error).slice(0, 300),
          }),
        );
    await this.store.writeUnaudited(
      ctx,
      sql`SELECT settle_mail(${mail.id}, ${status}, ${cause}, ${pauseSeconds})`,
    );
    if (status === 'failed') await reportFailure(this.store, mail);
  }

  /** While a mail waited, its sign-in link may have been used or replaced, or have expired. */
  private async hasDeadLink(reader: Reader, { confidential, body }: Claimed): Promise<boolean> {
    const token = confidential && /^http\S+#(\S+)$/m.exec(this.readable(body))?.[1];
    if (!token) return false;
    return (await reader.query(sql`SELECT WHERE link_is_open(${digest(token)})`)).length === 0;
  }

  /** Empty if another secret encrypted it. Sending then fails, and says so. */
  private readable(body: string): string {
    try {
      return this.queue.key.decrypt(body);
    } catch {
      return '';
    }
  }

  private async send(transport: Transporter, mail: Claimed): Promise<void> {
    const { hostname } = new URL(this.settings.publicUrl);
    const attachments = await Promise.all(
      mail.attachments.map(async (file) => ({
        filename: file.name,
        contentType: file.mediaType,
        content: await this.files.read(file),
      })),
    );
    try {
      await transport.sendMail({
        // The same on each attempt, so that a mail program can drop a double.
        messageId: `<${mail.id}@${hostname}>`,
        from: {
          name: mail.senderName,
          address: this.settings.env.SMTP_FROM ?? `remise@${hostname}`,
        },
        to: { name: mail.recipientName, address: mail.address },
        replyTo: mail.replyTo || undefined,
        subject: mail.subject,
        text: mail.confidential ? this.queue.key.decrypt(mail.body) : mail.body,
        attachments,
      });
    } finally {
      for (const { content } of attachments) content.destroy();
    }
  }
}
