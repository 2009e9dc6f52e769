import { randomUUID } from 'node:crypto';
import { ANONYMOUS } from '@remise/contracts';
import { auth } from '@remise/contracts/identity/auth';
import { eventually, type OwnInstallation } from '@remise/testing';

/** For tests: an event that crosses from archive-svc to identity-svc, and leaves a row there. */
export class Mailing {
  private constructor(
    private readonly site: OwnInstallation,
    private readonly envelope: object,
  ) {}

  static async on(site: OwnInstallation): Promise<Mailing> {
    const { club } = await site.superadmin.call(auth.membership, {});
    return new Mailing(site, { actor: { ...ANONYMOUS, club }, requestId: 'test', language: 'de' });
  }

  /** Resolves with the mail's subject, once the event is committed. */
  async request(text = 'Text', name = 'mail.requested', envelope = this.envelope): Promise<string> {
    const subject = randomUUID();
    await this.site.query(
      'INSERT INTO archive.outbox (name, envelope, payload) VALUES ($1, $2, $3)',
      [
        name,
        envelope,
        { userIds: [], addresses: ['gast@fremd.example'], subject, text, attachments: [] },
      ],
    );
    return subject;
  }

  /** Waits for the mail, and resolves with the text of each copy. */
  queued(subject: string): Promise<string[]> {
    return eventually(async () => {
      const rows = await this.site.query<{ body: string }>(
        'SELECT body FROM identity.mail WHERE subject = $1',
        [subject],
      );
      if (rows.length === 0)
        throw new Error(`The mail has not been queued.\n${this.site.process.output}`);
      return rows.map(({ body }) => body);
    }, 90);
  }
}
