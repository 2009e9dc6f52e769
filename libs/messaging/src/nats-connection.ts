import type { Socket } from 'node:net';
import { StartupError, errorMessage, keepTrying, listOf, type Settings } from '@remise/runtime';
import type { ConnectionOptions, NatsConnection } from 'nats';
import { NatsConnectionImpl, setTransportFactory } from 'nats/lib/src/nats-base-client';
import { NodeTransport, nodeResolveHost } from 'nats/lib/src/node_transport';

/** A server that leaves three pings unanswered is given up, so after 10 s at the latest. */
const PINGS = { pingInterval: 2500, maxPingOut: 3 };

/**
 * The client's own transport cannot leave a silent server. It waits for its last bytes to be sent,
 * and it keeps an attempt that timed out open, which later breaks the connection that followed it.
 */
class ImpatientTransport extends NodeTransport {
  private isAbandoned = false;

  override async dial(address: { hostname: string; port: number }): Promise<Socket> {
    const socket = await super.dial(address);
    return this.isAbandoned ? socket.destroy() : socket;
  }

  override disconnect(): void {
    void this.close();
  }

  override close(error?: Error): Promise<void> {
    this.isAbandoned = true;
    if (!this.connected) (this.socket as Socket | undefined)?.destroy();
    return super.close(error);
  }
}

/** All servers of a cluster take the same credentials, so it is enough that one address has them. */
function credentialsOf(addresses: readonly URL[]): ConnectionOptions {
  const address = addresses.find(({ username }) => username);
  if (!address) return {};
  const [user, pass] = [decodeURIComponent(address.username), decodeURIComponent(address.password)];
  return pass ? { user, pass } : { token: user };
}

/** Connects to one of the servers in `NATS_URL`, and to another whenever that one is lost. */
export function connectToNats(settings: Settings, name: string): Promise<NatsConnection> {
  const addresses = listOf(settings.required('NATS_URL')).map((address) => new URL(address));
  const servers = addresses.map(({ host }) => host);
  const options: ConnectionOptions = {
    name,
    servers,
    timeout: 5000,
    maxReconnectAttempts: -1,
    reconnectTimeWait: 250,
    // Else two sign-ins that time out on a struggling server would end the connection for good.
    ignoreAuthErrorAbort: true,
    noAsyncTraces: true,
    ...PINGS,
    ...(addresses.some(({ protocol }) => protocol === 'tls:') && { tls: {} }),
    ...credentialsOf(addresses),
  };
  setTransportFactory({ factory: () => new ImpatientTransport(), dnsResolveFn: nodeResolveHost });
  return keepTrying(settings.env.REMISE_WAIT_SECONDS, () =>
    NatsConnectionImpl.connect(options),
  ).catch((error: unknown) => {
    throw new StartupError(
      `Cannot reach NATS at ${servers.join(', ')} (NATS_URL): ${errorMessage(error)}.`,
    );
  });
}
