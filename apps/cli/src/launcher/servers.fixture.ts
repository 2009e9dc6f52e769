import { existsSync } from 'node:fs';
import type { Running } from '@remise/runtime';

/** The oldest PostgreSQL that Remise supports, where Debian 12's package puts it. */
export const POSTGRES_15 = ['/usr/lib/postgresql/15/bin'].find(existsSync);

/** For tests: collects the servers that they start. */
export class TestLifetime implements Running {
  private readonly parts: Running[] = [];

  add<Part extends Running>(part: Part): Part {
    this.parts.push(part);
    return part;
  }

  async stop(): Promise<void> {
    await Promise.all(this.parts.splice(0).map((part) => part.stop()));
  }
}
