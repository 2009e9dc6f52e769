import { createCipheriv, createDecipheriv, createHash, createHmac } from 'node:crypto';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { Settings } from './settings';

const IV_BYTES = 12;
const TAG_BYTES = 16;

export function randomToken(): string {
  return randomBytes(32).toString('base64url');
}

/** How a token is stored: enough to recognise it, not enough to use it. */
export function digest(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export function safeEqual(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** A key for one purpose, derived from the installation's secret. */
export class Key {
  private readonly bytes: Buffer;

  constructor(settings: Settings, purpose: string) {
    this.bytes = createHmac('sha256', settings.required('REMISE_SECRET')).update(purpose).digest();
  }

  sign(...parts: (string | Uint8Array)[]): string {
    const hmac = createHmac('sha256', this.bytes);
    for (const part of parts) hmac.update(part).update('\n');
    return hmac.digest('base64url');
  }

  encrypt(text: string): string {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.bytes, iv);
    const body = Buffer.concat([cipher.update(text), cipher.final()]);
    return Buffer.concat([iv, cipher.getAuthTag(), body]).toString('base64url');
  }

  decrypt(sealed: string): string {
    const bytes = Buffer.from(sealed, 'base64url');
    const decipher = createDecipheriv('aes-256-gcm', this.bytes, bytes.subarray(0, IV_BYTES));
    decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    const body = bytes.subarray(IV_BYTES + TAG_BYTES);
    return Buffer.concat([decipher.update(body), decipher.final()]).toString();
  }
}
