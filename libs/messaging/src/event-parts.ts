// An event that is too large for one message goes into the stream in parts, which no consumer
// receives. The message that follows them names them, and its signature covers their checksum.
import { createHash, randomUUID } from 'node:crypto';
import type { NatsConnection } from 'nats';
import { JETSTREAM, STREAM, managerOf } from './stream-setup';

const USUAL_MESSAGE_BYTES = 2 ** 20;

interface Parts {
  readonly sequences: readonly number[];
  readonly sha256: string;
}

const checksumOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

/** The body of the one message that stands for the content. */
export async function packEvent(connection: NatsConnection, content: object): Promise<Buffer> {
  // Half, to leave room for the headers, and for the base64 in which a part is read back.
  const partBytes = Math.floor((connection.info?.max_payload ?? USUAL_MESSAGE_BYTES) / 2);
  const whole = Buffer.from(JSON.stringify(content));
  if (whole.length <= partBytes) return whole;
  const [stream, subject] = [connection.jetstream(JETSTREAM), `event.part.${randomUUID()}`];
  const sequences: number[] = [];
  for (let start = 0; start < whole.length; start += partBytes)
    sequences.push((await stream.publish(subject, whole.subarray(start, start + partBytes))).seq);
  const parts: Parts = { sequences, sha256: checksumOf(whole) };
  return Buffer.from(JSON.stringify({ parts }));
}

export async function unpackEvent<T>(connection: NatsConnection, body: string): Promise<T> {
  const content = JSON.parse(body) as T & { parts?: Parts };
  if (!content.parts) return content;
  const { streams } = await managerOf(connection);
  const pieces: Uint8Array[] = [];
  for (const seq of content.parts.sequences)
    pieces.push((await streams.getMessage(STREAM, { seq })).data);
  const whole = Buffer.concat(pieces);
  if (checksumOf(whole) !== content.parts.sha256)
    throw new Error('The parts of an event have been altered.');
  return JSON.parse(whole.toString()) as T;
}
