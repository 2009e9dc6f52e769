import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import {
  LIMITS,
  Problem,
  line,
  requestProblems,
  type Download,
  type Operation,
  type StoredFile,
} from '@remise/contracts';
import { FileStore, MissingFile, type StagedFile } from '@remise/files';
import { Logger, errorMessage } from '@remise/runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { dispositionOf, isKnown, rangeOf, uploadedName } from './transfer-headers';

/** What a club withdraws may be shown from caches for this long. */
const PUBLISHED_SECONDS = 300;
const MAX_NAME_LENGTH = 255;

const tooLarge = (): Problem =>
  requestProblems.tooLarge({ limit: `${LIMITS.fileBytes / 2 ** 20} MB` });

const NOT_WRITTEN = [requestProblems.busy().code, requestProblems.diskFull().code];

/** After any other failure, such as a timeout, the service may have written the record all the same. */
const isRefusal = (error: unknown): boolean =>
  error instanceof Problem && (error.status < 500 || NOT_WRITTEN.includes(error.code));

function unreadable(error: unknown): never {
  throw requestProblems.unreadable({ cause: errorMessage(error) });
}

/** An upload that breaks off is the sender's fault; a full or failing store is ours. */
async function* asSent(upload: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* upload;
  } catch (error) {
    unreadable(error);
  }
}

/** Streams files between HTTP and the file store. */
@Injectable()
export class Transfers {
  constructor(
    private readonly files: FileStore,
    private readonly log: Logger,
  ) {}

  /** Stores the request's file, and keeps it unless `record` refuses it. */
  async receive<T>(request: FastifyRequest, record: (file: StoredFile) => Promise<T>): Promise<T> {
    const { staged, name } = await this.stage(request);
    try {
      const { sha256, size } = staged;
      const result = await record({
        sha256,
        size,
        name,
        mediaType: await this.mediaTypeOf(staged),
      });
      await staged.keep();
      return result;
    } catch (error) {
      await (isRefusal(error) ? staged.discard() : staged.keep());
      throw error;
    }
  }

  async send(reply: FastifyReply, download: Download, operation: Operation): Promise<FastifyReply> {
    const { method, headers } = reply.request;
    const { sha256, transient, size, mediaType } = download;
    // A generated file differs from one request to the next.
    const tag = sha256 && !transient ? `"${sha256}"` : undefined;
    const isUnchanged = tag !== undefined && isKnown(tag, headers);
    const range = tag && method === 'GET' && !isUnchanged ? rangeOf(tag, size, headers) : undefined;
    if (range === 'outside') {
      void reply.header('content-range', `bytes */${size}`);
      throw requestProblems.noSuchRange({ size });
    }
    const content = await this.files.read(download, range).catch((error: unknown) => {
      if (error instanceof MissingFile) this.log.failure('A stored file is missing', error);
      throw error;
    });
    if (tag) void reply.headers({ etag: tag, 'accept-ranges': 'bytes' });
    if (tag && operation.permission === 'public' && operation.path.includes('/public/'))
      void reply.header('cache-control', `public, max-age=${PUBLISHED_SECONDS}`);
    if (isUnchanged || method === 'HEAD') content.destroy();
    if (isUnchanged) return reply.code(304).send(Readable.from([]));
    if (range)
      void reply.code(206).header('content-range', `bytes ${range.start}-${range.end}/${size}`);
    // Chrome's PDF viewer does not start in a sandbox.
    if (mediaType !== 'application/pdf')
      void reply.header('content-security-policy', "sandbox; default-src 'none'");
    return reply
      .header('content-disposition', dispositionOf(download))
      .header('content-length', range ? range.end - range.start + 1 : size)
      .type(mediaType)
      .send(method === 'HEAD' ? Readable.from([]) : content);
  }

  private async stage(request: FastifyRequest): Promise<{ staged: StagedFile; name: string }> {
    if (!request.isMultipart())
      throw requestProblems.wrongMediaType({ expected: 'multipart/form-data' });
    if (Number(request.headers['content-length']) > LIMITS.fileBytes + LIMITS.bodyBytes)
      throw tooLarge();

    const part = await request.file().catch(unreadable);
    if (!part)
      throw requestProblems.unreadable({
        cause: {
          de: 'Sie enthält keine Datei.',
          en: 'it holds no file.',
          fr: 'elle ne contient aucun fichier.',
        },
      });
    const staged = await this.files.stage(asSent(part.file));
    if (part.file.truncated) {
      await staged.discard();
      throw tooLarge();
    }
    if (staged.size === 0) {
      await staged.discard();
      throw requestProblems.emptyFile().at('file');
    }
    return {
      staged,
      name:
        line(MAX_NAME_LENGTH).parse(uploadedName(part.filename ?? '').slice(-MAX_NAME_LENGTH)) ||
        'file',
    };
  }

  private async mediaTypeOf(staged: StagedFile): Promise<string> {
    const { fileTypeFromStream } = await import('file-type');
    const content = await this.files.read(staged);
    const type = await fileTypeFromStream(Readable.toWeb(content)).catch(() => undefined);
    content.destroy();
    return type?.mime ?? 'application/octet-stream';
  }
}
