import { randomBytes } from 'node:crypto';
import { vehicleFiles, vehiclePictures, vehicles } from '@remise/contracts/maintenance/vehicles';
import { TestClub, refusal } from '@remise/testing';
import { blackPng, heicPhoto, samsungPhoto } from '@remise/testing/pictures';
import contentDisposition from 'content-disposition';
import sharp from 'sharp';

const files = vehicleFiles.operations;
const pictures = vehiclePictures.operations;
let club: TestClub;
let ownerId: string;

beforeAll(async () => {
  club = await TestClub.create();
  ownerId = (await club.superadmin.call(vehicles.create, { name: 'Ed 3/3' })).id;
});

test('a file far larger than a NATS message comes back with its name and bytes', async () => {
  const [name, bytes] = ["Prüfung, l'été – Dvořák.pdf", randomBytes(5_000_000)];
  const { id } = await club.superadmin.upload(files.add, { ownerId }, new File([bytes], name));
  const response = await club.superadmin.send(files.content, { ownerId, id });
  expect(
    contentDisposition.parse(response.headers.get('content-disposition')).parameters.filename,
  ).toBe(name);
  expect(bytes.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
});

test('a page that claims to be a picture is only ever saved, never shown', async () => {
  const page = new File(['<script>alert(1)</script>'], 'bild.png', { type: 'image/png' });
  expect((await refusal(club.superadmin.upload(pictures.add, { ownerId }, page))).code).toBe(
    'attachment.not-an-image',
  );
  const { id } = await club.superadmin.upload(files.add, { ownerId }, page);
  const { headers } = await club.superadmin.send(files.content, { ownerId, id });
  expect([headers.get('content-type'), headers.get('content-disposition')]).toEqual([
    'application/octet-stream',
    expect.stringMatching(/^attachment/),
  ]);
});

test('a picture gets a thumbnail, also when it is sent many times at once, and another club gets neither', async () => {
  const photo = await sharp({
    create: { width: 2000, height: 1000, channels: 3, background: '#254' },
  })
    .jpeg()
    .toBuffer();
  const uploads = Array.from({ length: 8 }, () =>
    club.superadmin.upload(pictures.add, { ownerId }, new File([photo], 'a.jpg')),
  );
  const [{ id }] = await Promise.all(uploads);
  const small = await club.superadmin.send(pictures.content, { ownerId, id, thumbnail: true });
  expect(await sharp(await small.arrayBuffer()).metadata()).toMatchObject({
    width: 480,
    height: 240,
  });

  const { superadmin: other } = await TestClub.create();
  const theirs = await other.call(vehicles.create, { name: 'Ce 2/2' });
  for (const thumbnail of [true, false]) {
    for (const owner of [ownerId, theirs.id])
      expect((await other.send(pictures.content, { ownerId: owner, id, thumbnail })).status).toBe(
        404,
      );
  }
});

test.each([
  ['an iPhone', heicPhoto],
  ['a Samsung phone', samsungPhoto],
  ['a scanner, of A1 at 600 dpi', () => blackPng(19_866, 14_043)],
])('a picture from %s gets a thumbnail', async (_, make) => {
  const picture = await club.superadmin.upload(pictures.add, { ownerId }, await make());
  expect(picture.hasThumbnail).toBe(true);
});

test.each([
  ['512 MB', () => blackPng(16_000, 16_000, { isInterlaced: true })],
  ['1000 million pixels', () => blackPng(40_000, 25_001)],
])(
  'a picture over the limit of %s is refused as a photo, and kept as a file',
  async (limit, make) => {
    const file = make();
    expect(await refusal(club.superadmin.upload(pictures.add, { ownerId }, file))).toMatchObject({
      status: 413,
      detail: expect.stringContaining(limit),
    });
    expect((await club.superadmin.upload(files.add, { ownerId }, file)).hasThumbnail).toBe(false);
  },
);

test('a photo that was cut off is no picture', async () => {
  const whole = await sharp(randomBytes(300 * 300 * 3), {
    raw: { width: 300, height: 300, channels: 3 },
  })
    .jpeg()
    .toBuffer();
  const half = new File([whole.subarray(0, whole.length / 2)], 'a.jpg');
  const { code } = await refusal(club.superadmin.upload(pictures.add, { ownerId }, half));
  expect(code).toBe('attachment.not-an-image');
});
