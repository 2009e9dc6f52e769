import { setImmediate } from 'node:timers/promises';

/**
 * `remise start` runs all apps on one thread, and a request takes about twenty turns of the event
 * loop on its way through them. It may wait for a whole slice at each.
 */
const SLICE_MS = 2;

/** Does a step for each item, and lets other requests have their turn in between. */
export async function inSlices<Item>(
  items: Iterable<Item>,
  step: (item: Item) => void,
): Promise<void> {
  let end = performance.now() + SLICE_MS;
  for (const item of items) {
    step(item);
    if (performance.now() < end) continue;
    await setImmediate();
    end = performance.now() + SLICE_MS;
  }
}

/** Pieces that a parser gets through well within a slice. */
export function* piecesOf(bytes: Uint8Array): Generator<Buffer> {
  const size = 1 << 13;
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let start = 0; start < whole.length; start += size)
    yield whole.subarray(start, start + size);
}

/** The items' texts in chunks, between which other requests have their turn. */
export async function* inChunks<Item>(
  items: readonly Item[],
  textOf: (item: Item) => string,
): AsyncGenerator<Buffer> {
  let text = '';
  for (const item of items) {
    text += textOf(item);
    if (text.length < 1 << 17) continue;
    yield Buffer.from(text);
    text = '';
    await setImmediate();
  }
  if (text) yield Buffer.from(text);
}
