import { crc32, deflateSync } from 'node:zlib';
import sharp from 'sharp';

const HEIC =
  'AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAaxtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAAA5waXRtAAAAAAACAAAAEGlkYXQAAAAAAEAAMAAAADhpbG9jAQAAAERAAAIAAQAAAAAAAAHQAAEAAAAAAAAAMgACAAEAAAAAAAAAAQAAAAAAAAAIAAAAOGlpbmYAAAAAAAIAAAAVaW5mZQIAAAEAAQAAaHZjMQAAAAAVaW5mZQIAAAAAAgAAZ3JpZAAAAADXaXBycAAAALVpcGNvAAAAdWh2Y0MBBAgAAAAAAAAAAAAe8AD8/fr6AAAPAyAAAQAXQAEMAf//BAgAAAMAnbgAAAMAAB66AkAhAAEAKkIBAQQIAAADAJ24AAADAAAeoCCBBNlurkprm4EBAwIAAAMAAgAAAwACECIAAQAGRAHBc8CJAAAAFGlzcGUAAAAAAAAAQAAAAEAAAAAUaXNwZQAAAAAAAABAAAAAMAAAABBwaXhpAAAAAAMKCgoAAAAaaXBtYQAAAAAAAAACAAECgQIAAgIDhAAAABppcmVmAAAAAAAAAA5kaW1nAAIAAQABAAAAOm1kYXQAAAAuKAGvGYDvVqHXdvOEzyPt0BL1AIE5X8lL289qkW2JUZu+/EF6Wd/6Fe5KZUVIBg==';

/** A gradient of 64 by 48 pixels, in the format that iPhones write. */
export const heicPhoto = (): File => new File([Buffer.from(HEIC, 'base64')], 'IMG_1.HEIC');

/** With the faulty scan header of some Samsung phones, about which decoders only warn. */
export async function samsungPhoto(): Promise<File> {
  const jpeg = await sharp({ create: { width: 64, height: 48, channels: 3, background: '#254' } })
    .jpeg()
    .toBuffer();
  const scan = jpeg.indexOf('ffda', 0, 'hex');
  jpeg[scan + jpeg.readUInt16BE(scan + 2)] = 0;
  return new File([new Uint8Array(jpeg)], '20260101_120000.jpg');
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A black PNG of one bit a pixel, which is small however many pixels it has. */
export function blackPng(width: number, height: number, { isInterlaced = false } = {}): File {
  // An interlaced one takes its colour from a palette, and so unpacks to three bytes a pixel.
  const header = Buffer.from([
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    1,
    isInterlaced ? 3 : 0,
    0,
    0,
    +isInterlaced,
  ]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const rows = Buffer.alloc((Math.ceil(width / 8) + (isInterlaced ? 4 : 1)) * height);
  const png = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    ...(isInterlaced ? [chunk('PLTE', Buffer.alloc(3))] : []),
    chunk('IDAT', deflateSync(rows, { level: 1 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
  return new File([new Uint8Array(png)], 'Plan.png');
}
