import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { SERVICES, housekeeping, toCsv, type Download, type ServiceName } from '@remise/contracts';
import { FileStore, MissingFile } from '@remise/files';
import { Bus, Context, Store } from '@remise/service';
import { ZipFile } from 'yazl';
import { ClubEntity } from '../../clubs/clubs/club.entity';

const README = `records/<service>/<table>.csv  Every record of the club, also inactive ones. UTF-8, separated by semicolons.
                               Weights are in kg, lengths in mm, money in Rappen, and instants in UTC.
files/<sha256>/<name>          The files that the records name by their checksum.
`;

/** Streams a club's records and files into a ZIP file, one entry at a time. */
@Injectable()
export class ClubExport {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
  ) {}

  async of(ctx: Context): Promise<Download> {
    const zip = new ZipFile();
    const output = zip.outputStream as Readable;
    this.fill(ctx, zip).catch((error: unknown) => output.destroy(error as Error));
    return this.files.offerStream(`${ctx.club.slug} ${ctx.today}.zip`, 'application/zip', output);
  }

  private async fill(ctx: Context, zip: ZipFile): Promise<void> {
    const add = (content: Readable, path: string, compress: boolean): Promise<void> => {
      zip.addReadStream(content, path, { compress });
      return finished(content);
    };
    const named = new Map<string, string>();
    zip.addBuffer(Buffer.from(README), 'README.txt');
    const { logo, ...settings } = await this.store.read(ctx).get(ClubEntity, ctx.club.id);
    const club = { ...settings, logo: logo && JSON.stringify(logo) };
    zip.addBuffer(
      Buffer.from(toCsv([Object.keys(club), Object.values(club)])),
      'records/identity/club.csv',
    );
    if (logo) named.set(logo.sha256, logo.name);
    for (const service of SERVICES) {
      for (const table of await this.bus.call(ctx, housekeeping(service).tables, {})) {
        await add(
          Readable.from(this.csvOf(ctx, service, table, named)),
          `records/${service}/${table}.csv`,
          true,
        );
      }
    }
    for (const [sha256, name] of named) {
      // A file may have been erased on purpose, with the person whom it showed.
      const content = await this.files.read({ sha256 }).catch((error: unknown) => {
        if (!(error instanceof MissingFile)) throw error;
      });
      if (content)
        await add(content, `files/${sha256}/${name.replace(/[\\/:*?"<>|]|^\.+$/g, '-')}`, false);
    }
    zip.end();
  }

  private async *csvOf(
    ctx: Context,
    service: ServiceName,
    table: string,
    named: Map<string, string>,
  ): AsyncGenerator<Buffer> {
    let after: string | undefined;
    do {
      const { csv, last, files } = await this.bus.call(ctx, housekeeping(service).rows, {
        table,
        after,
      });
      for (const { sha256, name } of files) named.set(sha256, name);
      yield Buffer.from(csv);
      after = last ?? undefined;
    } while (after);
  }
}
