import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ApiClient } from '@remise/contracts';
import { DEMO_PASSWORD, auth } from '@remise/contracts/identity/auth';
import { connectionOf, queryDatabase, stranger } from './installation';
import { RemiseProcess } from './process';

/** A fresh `remise start` with the club `verein`, for settings and changes that the shared demo cannot have. */
export class OwnInstallation {
  static readonly EMAIL = 'chefin@verband.example';

  private constructor(
    readonly process: RemiseProcess,
    readonly folder: string,
    readonly origin: string,
    readonly superadmin: ApiClient,
  ) {}

  static async start(env: Readonly<Record<string, string>>): Promise<OwnInstallation> {
    const folder = mkdtempSync(join(tmpdir(), 'remise-own-'));
    const process = new RemiseProcess(['start'], { ...env, REMISE_DATA_DIR: folder });
    return new OwnInstallation(process, folder, await process.ready(), await setUp(process));
  }

  get stranger(): ApiClient {
    return stranger('verein', this.origin);
  }

  query<Row extends object>(text: string, values: unknown[] = []): Promise<Row[]> {
    return queryDatabase(text, values, connectionOf(this.folder).DATABASE_URL);
  }

  async stop(): Promise<void> {
    await this.process.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Follows the set-up link that a new installation prints. Resolves with its SuperAdmin, in the club `verein`. */
export async function setUp(gateway: RemiseProcess): Promise<ApiClient> {
  return stranger('verein', await gateway.ready()).signIn(auth.setUp, {
    token: await gateway.printed(/setup#(\S+)/),
    name: 'Erste Person',
    email: OwnInstallation.EMAIL,
    password: DEMO_PASSWORD,
    clubName: 'Verein',
    clubSlug: 'verein',
  });
}
