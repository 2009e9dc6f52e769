import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import {
  IMAGE_TYPES,
  LIMITS,
  Problem,
  line,
  requestProblems,
  type Download,
  type StoredFile,
} from '@remise/contracts';
import { FileStore, type StagedFile } from '@remise/files';
import { errorMessage } from '@remise/runtime';
import contentDisposition from 'content-disposition';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** What a browser may show in place. Anything else, such as HTML or SVG, is only ever saved. */
const SHOWN_TYPES = [...IMAGE_TYPES, 'application/pdf'];
const MAX_NAME_LENGTH = 255;

const tooLarge = (): Problem =>
  requestProblems.tooLarge({ limit: `${LIMITS.fileBytes / 2 ** 20} MB` });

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
  constructor(private readonly files: FileStore) {}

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
      // After a timeout, the service may have written the record all the same.
      await (error instanceof Problem && error.status === 503 ? staged.keep() : staged.discard());
      throw error;
    }
  }

  async send(reply: FastifyReply, download: Download): Promise<FastifyReply> {
    const content = await this.files.read(download);
    const type = SHOWN_TYPES.includes(download.mediaType) ? 'inline' : 'attachment';
    // Chrome's PDF viewer does not start in a sandbox.
    if (download.mediaType !== 'application/pdf')
      void reply.header('content-security-policy', "sandbox; default-src 'none'");
    return reply
      .header(
        'content-disposition',
        contentDisposition(download.name.replace(/[\\/]/g, '-'), { type }),
      )
      .header('content-length', download.size)
      .type(download.mediaType)
      .send(content);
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
        line(MAX_NAME_LENGTH).parse((part.filename ?? '').normalize().slice(-MAX_NAME_LENGTH)) ||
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
