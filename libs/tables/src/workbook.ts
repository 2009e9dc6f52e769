import { StringDecoder } from 'node:string_decoder';
import { setImmediate as breathe } from 'node:timers/promises';
import { Problem } from '@remise/contracts';
import { IMPORT_LIMITS } from '@remise/contracts/archive/imports';
import { unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import { tableProblems } from './table';

const CHUNK = 1 << 17;

export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  /** `text` is what stood since the last tag opened. */
  close?(name: string, text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML parts of an XLSX file. */
export class Workbook {
  private readonly parts = new Set<string>();

  constructor(private readonly bytes: Buffer) {
    let unpacked = 0;
    this.unzip(({ name, originalSize }) => {
      this.parts.add(name);
      unpacked += originalSize;
      return false;
    });
    if (unpacked > IMPORT_LIMITS.unpackedBytes)
      throw tableProblems.tooLargeUnpacked({ limit: IMPORT_LIMITS.unpackedBytes / 2 ** 20 });
    if (!this.parts.has('xl/workbook.xml')) throw tableProblems.noTable();
  }

  has(part: string): boolean {
    return this.parts.has(part);
  }

  /** A part never unpacks beyond the size that it declares, and no entity is ever expanded. */
  async visit(part: string, visitor: XmlVisitor): Promise<void> {
    const content = this.unzip(({ name }) => name === part)[part];
    if (!content) throw tableProblems.damaged();
    let text = '';
    const parser = new Parser(
      {
        onopentag(name, attributes): void {
          text = '';
          visitor.open?.(local(name), attributes);
        },
        ontext: (piece) => (text += piece),
        onclosetag: (name) => visitor.close?.(local(name), text),
      },
      { xmlMode: true },
    );
    const decoder = new StringDecoder();
    for (let start = 0; start < content.length; start += CHUNK) {
      parser.write(decoder.write(Buffer.from(content.subarray(start, start + CHUNK))));
      await breathe();
    }
    parser.end();
  }

  private unzip(
    filter: (file: { name: string; originalSize: number }) => boolean,
  ): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, { filter });
    } catch (error) {
      throw error instanceof Problem ? error : tableProblems.damaged();
    }
  }
}
