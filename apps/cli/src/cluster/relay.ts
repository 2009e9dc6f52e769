import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import type { Running } from '@remise/runtime';

/** Gives an embedded server, which takes a new port at each start, one address that lasts. */
export class Relay implements Running {
  private target = 0;
  private readonly server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: this.target, host: '127.0.0.1', noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      from
        .on('error', () => undefined)
        .on('close', () => to.destroy())
        .pipe(to);
    }
  });

  /** Resolves with the same address through the relay. */
  async to(address: string): Promise<string> {
    const url = new URL(address);
    this.target = Number(url.port);
    if (!this.server.listening) await once(this.server.listen(0, '127.0.0.1'), 'listening');
    url.port = String((this.server.address() as AddressInfo).port);
    return url.href;
  }

  stop(): Promise<void> {
    this.server.close();
    return Promise.resolve();
  }
}
