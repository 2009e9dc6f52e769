import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Role } from '@remise/authz';
import type { ApiClient } from '@remise/contracts';
import { connectionOf, demoClient, queryDatabase } from './installation';
import { RemiseProcess } from './process';

/** A filled demo for one file, whose tests would spoil the one that all others share. */
export class OwnDemo {
  private constructor(
    readonly process: RemiseProcess,
    private readonly folder: string,
    private readonly origin: string,
  ) {}

  static async start(): Promise<OwnDemo> {
    const folder = mkdtempSync(join(tmpdir(), 'remise-own-demo-'));
    const process = new RemiseProcess(['demo'], { REMISE_DATA_DIR: folder });
    return new OwnDemo(process, folder, await process.ready());
  }

  as(role: Role, club = 'dampfbahn'): Promise<ApiClient> {
    return demoClient(club, role, this.origin);
  }

  query<Row extends object>(text: string, values: unknown[] = []): Promise<Row[]> {
    return queryDatabase(text, values, connectionOf(join(this.folder, 'demo')).DATABASE_URL);
  }

  async stop(): Promise<void> {
    await this.process.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
