import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { BackupKey } from './backup-key';

let key: BackupKey;
beforeAll(async () => (key = await BackupKey.derive('Glühende Kohle')));

const inChunks = (bytes: Uint8Array, size: number) =>
  Readable.from(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
      Buffer.from(bytes.subarray(n * size, (n + 1) * size)),
    ),
  );
const contents = fc.uint8Array({ maxLength: 100 });
const sizes = fc.integer({ min: 1, max: 50 });

test('any content comes back, however it is cut into chunks', () =>
  fc.assert(
    fc.asyncProperty(contents, sizes, async (content, size) => {
      const sealed = await buffer(key.encrypt('a', inChunks(content, size)));
      expect([...(await buffer(key.decrypt('a', inChunks(sealed, size))))]).toEqual([...content]);
    }),
    { seed: 1 },
  ));

test('a part that is altered, cut short or put in another’s place is refused', () =>
  fc.assert(
    fc.asyncProperty(contents, sizes, fc.nat(), async (content, size, place) => {
      const sealed = await buffer(key.encrypt('a', inChunks(content, size)));
      const at = place % sealed.length;
      const altered = sealed.map((byte, index) => (index === at ? byte ^ 1 : byte));
      for (const [part, bytes] of [
        ['a', altered],
        ['a', sealed.subarray(0, at)],
        ['b', sealed],
      ] as const)
        await expect(buffer(key.decrypt(part, inChunks(bytes, size)))).rejects.toBeDefined();
    }),
    { seed: 1 },
  ));

test('a passphrase gives the same key in either spelling of an umlaut, and no other does', async () => {
  const [same, other] = await Promise.all(
    ['Glu\u0308hende Kohle', 'Gluhende Kohle'].map((text) => BackupKey.derive(text, key.salt)),
  );
  expect([same.check === key.check, other.check === key.check]).toEqual([true, false]);
});
