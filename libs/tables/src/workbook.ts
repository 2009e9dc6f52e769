import { StringDecoder } from 'node:string_decoder';
import { crc32 } from 'node:zlib';
import { IMPORT_LIMITS } from '@remise/contracts/data/imports';
import { unzipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
import { Parser } from 'htmlparser2';
import { inSlices, piecesOf } from './slices';
import { tableProblems } from './table';

export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  /** `text` is what stood since the last tag opened. */
  close?(name: string, text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML parts of an XLSX file. */
export class Workbook {
  /** By their names in lower case, since the format ignores case. */
  private readonly parts = new Map<string, string>();

  constructor(private readonly bytes: Buffer) {
    let unpacked = 0;
    const note = ({ name, originalSize }: UnzipFileInfo): false => {
      this.parts.set(name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase(), name);
      unpacked += originalSize;
      return false;
    };
    this.unzip(note);
    if (unpacked > IMPORT_LIMITS.unpackedBytes)
      throw tableProblems.tooLargeUnpacked({ limit: IMPORT_LIMITS.unpackedBytes / 2 ** 20 });
  }

  has(part: string): boolean {
    return this.parts.has(part.toLowerCase());
  }

  /** A part never unpacks beyond the size that it declares, and no entity is ever expanded. */
  async visit(part: string, visitor: XmlVisitor): Promise<void> {
    const content = this.unpack(this.parts.get(part.toLowerCase()) ?? '');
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
    await inSlices(piecesOf(content), (piece) => parser.write(decoder.write(piece)));
    parser.end();
  }

  private unpack(part: string): Uint8Array {
    const content = this.unzip(({ name }) => name === part)[part];
    if (!content) throw tableProblems.damaged();
    // The library checks no checksum and tells none, but the file must list the part's somewhere.
    const checksum = Buffer.alloc(4);
    checksum.writeUInt32LE(crc32(content));
    if (this.bytes.lastIndexOf(checksum) < 0) throw tableProblems.damaged();
    return content;
  }

  private unzip(filter: (part: UnzipFileInfo) => boolean): Unzipped {
    try {
      return unzipSync(this.bytes, { filter });
    } catch {
      throw tableProblems.damaged();
    }
  }
}
