import { Key, safeEqual, type Settings } from '@remise/runtime';
import { headers, type MsgHdrs } from 'nats';
import type { Envelope } from './context';

const HEADER = 'Remise-Envelope';

interface Sealed {
  readonly subject: string;
  readonly data: Uint8Array;
  readonly headers?: MsgHdrs;
}

/** Tells one sealed message from another: its signature. */
export function markOf(sealed: MsgHdrs | undefined): string {
  const value = sealed?.get(HEADER) ?? '';
  return value.slice(value.lastIndexOf('.') + 1);
}

/** Signs an envelope together with its subject and body, so that it is good for nothing else. */
export class EnvelopeSigner {
  private readonly key: Key;

  constructor(settings: Settings) {
    this.key = new Key(settings, 'messages');
  }

  close(envelope: Envelope, subject: string, data: Uint8Array, expiresAt: number): MsgHdrs {
    const content = Buffer.from(JSON.stringify(envelope)).toString('base64url');
    const signature = this.key.sign(subject, String(expiresAt), content, data);
    const sealed = headers();
    sealed.set(HEADER, `${expiresAt}.${content}.${signature}`);
    return sealed;
  }

  /** The envelope, unless it is missing, forged or expired. */
  open(message: Sealed): Envelope | undefined {
    const [expiresAt = '', content = '', signature = ''] =
      message.headers?.get(HEADER).split('.') ?? [];
    const expected = this.key.sign(message.subject, expiresAt, content, message.data);
    if (!safeEqual(signature, expected) || Number(expiresAt) < Date.now()) return undefined;
    return JSON.parse(Buffer.from(content, 'base64url').toString()) as Envelope;
  }
}
