import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { LIMITS, toHttp } from '@remise/contracts';
import { archiveItems, type Item } from '@remise/contracts/archive/items';
import { TestClub } from '@remise/testing';
import { extraMemory, type Benchmark } from './benchmark';

function* multipart(): Generator<Buffer | string> {
  const megabyte = randomBytes(2 ** 20);
  yield '--b\r\nContent-Disposition: form-data; name="file"; filename="film.bin"\r\n\r\n';
  for (let sent = 0; sent < LIMITS.fileBytes; sent += megabyte.length) yield megabyte;
  yield '\r\n--b--\r\n';
}

export const largeFile: Benchmark = async ({ origin, pid }) => {
  const { slug, superadmin } = await TestClub.create(origin);
  const thereAndBack = async (): Promise<void> => {
    const headers = {
      ...superadmin.options.headers,
      'content-type': 'multipart/form-data; boundary=b',
    };
    const upload = request(origin + toHttp(archiveItems.upload, {}, slug).url, {
      method: 'POST',
      headers,
    });
    const [[answer]] = await Promise.all([once(upload, 'response'), pipeline(multipart(), upload)]);
    const { id } = (await json(answer as IncomingMessage)) as Item;
    let size = 0;
    await (
      await superadmin.send(archiveItems.content, { id })
    ).body?.pipeTo(
      new WritableStream({ write: (chunk: Uint8Array) => void (size += chunk.length) }),
    );
    if (size !== LIMITS.fileBytes) throw new Error(`${size} bytes came back.`);
  };
  return [
    await extraMemory(100, 'Extra memory for uploading and downloading 500 MB', pid, thereAndBack),
  ];
};
