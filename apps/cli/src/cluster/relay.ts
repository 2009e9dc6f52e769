import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import type { Running } from '@remise/runtime';

interface Link {
  readonly near: Socket;
  readonly far: Socket;
  isSilent: boolean;
}

/** Stands between the apps and a server, as a network does. */
export class Relay implements Running {
  private target = 0;
  private readonly links = new Set<Link>();
  private goodbyes: Promise<unknown>[] = [];
  // Half open, so that not even a client's goodbye is answered on a silent link.
  private readonly server = createServer({ noDelay: true, allowHalfOpen: true }, (near) => {
    const far = connect({ port: this.target, host: '127.0.0.1', noDelay: true });
    const link = { near, far, isSilent: false };
    this.links.add(link);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      from
        .on('error', () => undefined)
        .on('close', () => link.isSilent || (this.links.delete(link) && to.destroy()))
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

  /** The open connections lose all that is sent over them, and neither end is told. New ones work. */
  silence(tellsServerOfEnd: boolean): void {
    const open = [...this.links].filter(({ near, isSilent }) => !isSilent && !near.readableEnded);
    this.goodbyes = open.map((link) => {
      link.isSilent = true;
      for (const socket of [link.near, link.far]) socket.unpipe().resume();
      return new Promise((resolve) => link.near.on('end', resolve).on('close', resolve)).then(
        () => tellsServerOfEnd && link.far.destroy(),
      );
    });
  }

  /** Resolves when the apps have given up every silent connection. */
  async abandoned(): Promise<void> {
    await Promise.all(this.goodbyes);
  }

  stop(): Promise<void> {
    for (const { near, far } of this.links) for (const socket of [near, far]) socket.destroy();
    this.server.close();
    return Promise.resolve();
  }
}
