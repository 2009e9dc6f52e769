import { Readable } from 'node:stream';
import { NoSuchKey, S3, S3ServiceException } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { requestProblems } from '@remise/contracts';
import { StartupError, errorMessage, keepTrying, type Settings } from '@remise/runtime';
import type { ByteRange, Bytes, Storage } from './storage';

/** S3 takes 10,000 parts, so this allows a club's export 160 GB. Two are in memory at a time. */
const PART_BYTES = 16 * 2 ** 20;

/** The SDK marks each error of a request, also one of the network, with `$metadata`. */
function isOutage(error: unknown): boolean {
  if (error instanceof S3ServiceException) return (error.$metadata.httpStatusCode ?? 500) >= 500;
  return error instanceof Error && '$metadata' in error;
}

function fail(error: unknown): never {
  throw isOutage(error) ? requestProblems.serviceDown({ service: 'S3' }) : error;
}

/** A bucket, or a folder in one, on any server that speaks S3. */
export class S3Storage implements Storage {
  private readonly client: S3;
  private readonly bucket: string;
  private readonly prefix: string;

  constructor(
    private readonly url: URL,
    private readonly settings: Settings,
  ) {
    const { S3_REGION, S3_ACCESS_KEY, S3_SECRET_KEY } = settings.env;
    const [bucket, ...folders] = url.pathname.split('/').filter(Boolean);
    if (!bucket)
      throw new StartupError('S3_URL must name a bucket, as in https://s3.example.org/remise.');
    if (!S3_ACCESS_KEY || !S3_SECRET_KEY)
      throw new StartupError('With S3_URL, S3_ACCESS_KEY and S3_SECRET_KEY are required.');
    this.bucket = bucket;
    this.prefix = folders.map((folder) => `${folder}/`).join('');
    // It would break into the JSON log with news about versions that Remise does not use.
    process.env['AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED'] = 'true';
    this.client = new S3({
      endpoint: url.origin,
      region: S3_REGION,
      forcePathStyle: true,
      // With these two given, the SDK looks for nothing on the machine or in its network.
      credentials: { accessKeyId: S3_ACCESS_KEY, secretAccessKey: S3_SECRET_KEY },
      defaultsMode: 'standard',
      // Many servers other than Amazon's refuse the newer checksum headers.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      // Each download holds a socket for as long as its reader takes.
      requestHandler: {
        connectionTimeout: 3000,
        socketTimeout: 120_000,
        httpAgent: { maxSockets: Infinity },
        httpsAgent: { maxSockets: Infinity },
      },
    });
  }

  async check(): Promise<void> {
    const refuse = (error: unknown): never => {
      const cause = errorMessage(error).replace(/\.$/, '');
      throw new StartupError(
        `Cannot use the bucket ${this.bucket} at ${this.url.host} (S3_URL): ${cause}.`,
      );
    };
    // Waiting helps against an outage, but not against a wrong key.
    const look = (): Promise<unknown> =>
      this.client
        .listObjectsV2({ Bucket: this.bucket, Prefix: this.prefix, MaxKeys: 1 })
        .catch((error: unknown) => (isOutage(error) ? fail(error) : refuse(error)));
    await keepTrying(this.settings.env.REMISE_WAIT_SECONDS, look).catch((error: unknown) => {
      if (error instanceof StartupError) throw error;
      refuse('it does not answer');
    });
  }

  async write(key: string, source: Bytes): Promise<void> {
    const params = { ...this.at(key), Body: Readable.from(source, { objectMode: false }) };
    await new Upload({ client: this.client, params, partSize: PART_BYTES, queueSize: 1 })
      .done()
      .catch(fail);
  }

  async read(key: string, range?: ByteRange): Promise<Readable | undefined> {
    const Range = range && `bytes=${range.start}-${range.end}`;
    try {
      return (await this.client.getObject({ ...this.at(key), Range })).Body as Readable;
    } catch (error) {
      return error instanceof NoSuchKey ? undefined : fail(error);
    }
  }

  async move(from: string, to: string): Promise<void> {
    const CopySource = `${this.bucket}/${encodeURI(this.prefix)}${from}`;
    await this.client.copyObject({ ...this.at(to), CopySource }).catch(fail);
    await this.remove(from);
  }

  async remove(key: string): Promise<void> {
    await this.client.deleteObject(this.at(key)).catch(fail);
  }

  async list(folder: string, before?: Date): Promise<string[]> {
    const keys: string[] = [];
    let ContinuationToken: string | undefined;
    do {
      const page = await this.client
        .listObjectsV2({
          Bucket: this.bucket,
          Prefix: `${this.prefix}${folder}/`,
          ContinuationToken,
        })
        .catch(fail);
      for (const { Key, LastModified } of page.Contents ?? []) {
        if (Key && (!before || (LastModified && LastModified < before)))
          keys.push(Key.slice(this.prefix.length));
      }
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
    return keys;
  }

  private at(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket, Key: this.prefix + key };
  }
}
