import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { toHttp } from '@remise/contracts';
import { archiveItems } from '@remise/contracts/archive/items';
import { DATA_FOLDER, ORIGIN, TestClub, eventually, refusal } from '@remise/testing';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

const stored = (folder: string) =>
  readdirSync(join(DATA_FOLDER, 'files', folder), { recursive: true, encoding: 'utf8' });

function beginUpload(length: number) {
  const headers = {
    ...club.superadmin.options.headers,
    'content-type': 'multipart/form-data; boundary=b',
    'content-length': length,
  };
  const upload = request(`${ORIGIN}/api/v1/clubs/${club.slug}/archive/uploads`, {
    method: 'POST',
    headers,
  });
  upload
    .on('error', () => undefined)
    .write('--b\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n');
  return upload;
}

test('an upload that is cut off leaves nothing behind', async () => {
  const mark = randomUUID();
  const partials = () =>
    stored('transient').filter((name) => {
      try {
        return readFileSync(join(DATA_FOLDER, 'files', 'transient', name)).includes(mark);
      } catch {
        return false;
      }
    });
  const upload = beginUpload(5_000_000);
  upload.write(mark.repeat(10_000));
  await eventually(async () => expect(partials()).toHaveLength(1));
  upload.destroy();
  await eventually(async () => expect(partials()).toEqual([]));
  expect((await club.superadmin.call(archiveItems.list, {})).total).toBe(0);
});

test('a file over 500 MB is refused before it is sent', async () => {
  const upload = beginUpload(600 * 2 ** 20);
  const [response] = await once(upload, 'response');
  expect(response.statusCode).toBe(413);
  upload.destroy();
});

test('a file whose record is refused is not kept', async () => {
  const text = randomUUID();
  await refusal(
    club.superadmin.upload(
      archiveItems.upload,
      { parentId: randomUUID() },
      new File([text], 'a.txt'),
    ),
  );
  const sha256 = createHash('sha256').update(text).digest('hex');
  expect(stored('.').filter((name) => name.includes(sha256))).toEqual([]);
});

test('an uploaded SVG is never shown in the app’s origin', async () => {
  const svg = new File(
    ['<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>'],
    'a.svg',
    { type: 'image/svg+xml' },
  );
  const { id, file } = await club.superadmin.upload(archiveItems.upload, {}, svg);
  const { headers } = await club.superadmin.send(archiveItems.content, { id });
  expect([
    file.hasThumbnail,
    headers.get('content-disposition'),
    headers.get('content-security-policy'),
  ]).toEqual([false, expect.stringMatching(/^attachment/), expect.stringContaining('sandbox')]);
});

describe('a stored file', () => {
  const text = `Fahrplan ${randomUUID()}`;
  const sha256 = createHash('sha256').update(text).digest('hex');
  let item: { id: string; file: { name: string } };
  beforeAll(async () => {
    const file = new File([text], 'Lok "Hinwil" prüfen.txt');
    item = await club.superadmin.upload(archiveItems.upload, {}, file);
  });

  async function ask(headers: Record<string, string>, method = 'GET') {
    const { url } = toHttp(archiveItems.content, { id: item.id }, club.slug);
    const response = await fetch(ORIGIN + url, {
      method,
      headers: { ...club.superadmin.options.headers, ...headers },
    });
    return {
      status: response.status,
      body: await response.text(),
      ...Object.fromEntries(response.headers),
    };
  }

  test('keeps the quotes and umlauts of its name', async () => {
    expect(item.file.name).toBe('Lok "Hinwil" prüfen.txt');
    expect((await ask({}))['content-disposition']).toBe(
      `attachment; filename="Lok _Hinwil_ prufen.txt"; filename*=UTF-8''Lok%20%22Hinwil%22%20pr%C3%BCfen.txt`,
    );
  });

  test('can be resumed, unless it has changed, and is kept by no cache', async () => {
    const etag = `"${sha256}"`;
    expect(await ask({ range: 'bytes=4-7', 'if-range': etag })).toMatchObject({
      status: 206,
      body: 'plan',
      'content-range': `bytes 4-7/${text.length}`,
      'cache-control': 'no-store',
    });
    expect(await ask({ range: 'bytes=4-7', 'if-range': '"old"' })).toMatchObject({
      status: 200,
      body: text,
      etag,
    });
    expect(await ask({ range: 'bytes=99-' })).toMatchObject({
      status: 416,
      'content-range': `bytes */${text.length}`,
    });
    expect(await ask({ 'if-none-match': etag })).toMatchObject({ status: 304, body: '' });
  });

  test('answers HEAD as it does GET, also to someone who may not read it', async () => {
    expect(await ask({}, 'HEAD')).toMatchObject({
      status: 200,
      body: '',
      'content-length': `${text.length}`,
      'accept-ranges': 'bytes',
    });
    expect(await ask({ cookie: '' }, 'HEAD')).toMatchObject({
      status: 401,
      'www-authenticate': 'Bearer realm="Remise"',
    });
  });
});
