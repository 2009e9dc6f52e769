import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { recordProblems, requestProblems } from '@remise/contracts';
import { FileStore } from '@remise/files';
import { Logger, Settings, readEnvironment } from '@remise/runtime';
import type { FastifyRequest } from 'fastify';
import { Transfers } from './transfers';

let folder: string;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'remise-transfers-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ['a refusal', recordProblems.notFound(), 0],
  ['a write that was dropped', requestProblems.busy(), 0],
  ['a write that met a full disk', requestProblems.diskFull(), 0],
  ['a timeout', requestProblems.serviceDown({ service: 'archive' }), 1],
  ['a failure that followed the write', requestProblems.unfinished(), 1],
  ['a failure of unknown cause', requestProblems.failed(), 1],
])('after %s, an upload is kept only if a record may name it', async (_, problem, kept) => {
  const settings = new Settings(readEnvironment({ REMISE_DATA_DIR: folder }));
  const files = await FileStore.open(settings);
  const request = {
    headers: {},
    isMultipart: () => true,
    file: async () => ({ filename: 'a.txt', file: Readable.from([Buffer.from('Kesselbuch')]) }),
  } as unknown as FastifyRequest;
  const transfers = new Transfers(files, new Logger(settings, 'test'));
  await expect(transfers.receive(request, () => Promise.reject(problem))).rejects.toBe(problem);
  expect(await files.list()).toHaveLength(kept);
});
