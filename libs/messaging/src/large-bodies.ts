// NATS refuses a message above its `max_payload`, 1 MB unless set otherwise. A larger body stays
// with its sender, and the message says where to fetch it. The receiver asks for one part after the
// other, so that no connection is flooded and other calls pass in between.
import { Empty, createInbox, headers, type Msg, type MsgHdrs, type NatsConnection } from 'nats';

/** The most that a call or its answer may hold. */
export const MAX_BODY_MB = 64;

const PARTS_HEADER = 'Remise-Parts';
const MAX_PART_BYTES = 256 * 1024;
/** How long each side waits for the other's next step. */
const STEP_MS = 10_000;

/** A message to send. `fetched` settles once the receiver has the whole body, or has stopped asking. */
export interface Outgoing {
  readonly data: Uint8Array;
  readonly headers: MsgHdrs | undefined;
  readonly fetched?: Promise<void>;
}

export const isTooLarge = (bytes: number): boolean => bytes > MAX_BODY_MB * 2 ** 20;

/** Puts the body into the message if it fits, and else offers it in parts. */
export function offerBody(connection: NatsConnection, body: Buffer, given?: MsgHdrs): Outgoing {
  // The other half is room for the headers.
  const partBytes = Math.min(
    Math.floor((connection.info?.max_payload ?? Infinity) / 2),
    MAX_PART_BYTES,
  );
  if (body.length <= partBytes) return { data: body, headers: given };

  const inbox = createInbox();
  const fetched = new Promise<void>((resolve) => {
    const end = (): void => {
      clearTimeout(patience);
      subscription.unsubscribe();
      resolve();
    };
    const patience = setTimeout(end, STEP_MS).unref();
    const subscription = connection.subscribe(inbox, {
      callback: (error, request) => {
        if (error) return end();
        const start = Number(request.string());
        request.respond(body.subarray(start, start + partBytes));
        if (start + partBytes >= body.length) end();
        else patience.refresh();
      },
    });
  });
  const marked = given ?? headers();
  marked.set(PARTS_HEADER, `${body.length} ${inbox}`);
  return { data: Empty, headers: marked, fetched };
}

/** A message's whole body, however it travels. */
export async function bodyOf(connection: NatsConnection, message: Msg): Promise<Buffer> {
  const { data } = message;
  const [size, inbox] = message.headers?.get(PARTS_HEADER).split(' ') ?? [];
  if (!inbox) return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  if (isTooLarge(Number(size))) throw new Error('The body is larger than any that is sent.');

  const body = Buffer.alloc(Number(size));
  for (let filled = 0; filled < body.length;) {
    const part = await connection.request(inbox, String(filled), { timeout: STEP_MS });
    if (part.data.length === 0) throw new Error('The body ended early.');
    body.set(part.data, filled);
    filled += part.data.length;
  }
  return body;
}
