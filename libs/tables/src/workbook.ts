import { StringDecoder } from 'node:string_decoder';
import { IMPORT_LIMITS } from '@remise/contracts/data/imports';
import { unzip, unzipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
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
    try {
      unzipSync(bytes, { filter: note });
    } catch {
      throw tableProblems.damaged();
    }
    if (unpacked > IMPORT_LIMITS.unpackedBytes)
      throw tableProblems.tooLargeUnpacked({ limit: IMPORT_LIMITS.unpackedBytes / 2 ** 20 });
  }

  has(part: string): boolean {
    return this.parts.has(part.toLowerCase());
  }

  /** A part never unpacks beyond the size that it declares, and no entity is ever expanded. */
  async visit(part: string, visitor: XmlVisitor): Promise<void> {
    const content = await this.unpack(this.parts.get(part.toLowerCase()) ?? '');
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

  /** A large part is unpacked on another thread. */
  private async unpack(part: string): Promise<Uint8Array> {
    const parts = await new Promise<Unzipped | undefined>((resolve) => {
      unzip(this.bytes, { filter: ({ name }) => name === part }, (_, found) => resolve(found));
    }).catch(() => undefined);
    const content = parts?.[part];
    if (!content) throw tableProblems.damaged();
    return content;
  }
}
