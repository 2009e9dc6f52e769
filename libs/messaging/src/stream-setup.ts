import { StartupError, errorCode, type Logger } from '@remise/runtime';
import { ErrorCode, StorageType, nanos } from 'nats';
import type { JetStreamManager, NatsConnection, NatsError, StreamInfo } from 'nats';

export const STREAM = 'REMISE';
export const KEEP_MS = 30 * 86_400_000;
export const JETSTREAM = { timeout: 3000, checkAPI: false };

/** Three copies outlive the loss of one server. */
const COPIES_IN_CLUSTER = 3;

/** The status with which JetStream has refused a request. Undefined if it has not answered. */
export const refusalStatus = (error: unknown): number | undefined =>
  (error as NatsError | null)?.api_error?.code;

export function unlessNotFound(error: unknown): undefined {
  if (refusalStatus(error) !== 404) throw error;
  return undefined;
}

/** Fails with advice if the server was started without JetStream. */
export function requireJetStream({ info }: NatsConnection): void {
  if (info && !info.jetstream && !info.cluster)
    throw new StartupError('The NATS server has no JetStream. Start it with --jetstream.');
}

export function managerOf(connection: NatsConnection): Promise<JetStreamManager> {
  return connection.jetstreamManager(JETSTREAM);
}

/** The stream of events, which is made if it is not there. */
export async function ensureStream(connection: NatsConnection, log: Logger): Promise<StreamInfo> {
  const { streams } = await managerOf(connection);
  const add = (copies: number): Promise<StreamInfo> =>
    streams.add({
      name: STREAM,
      subjects: ['event.>'],
      storage: StorageType.File,
      max_age: nanos(KEEP_MS),
      num_replicas: copies,
    });
  const find = (): Promise<StreamInfo | undefined> => streams.info(STREAM).catch(unlessNotFound);
  const found = await find();
  if (found || !connection.info?.cluster) return found ?? add(1);
  return add(COPIES_IN_CLUSTER).catch(async (error: unknown) => {
    if (errorCode(error) === (ErrorCode.Timeout as string)) throw error;
    const madeMeanwhile = await find();
    if (madeMeanwhile) return madeMeanwhile;
    log.warn(`The NATS cluster has no room for three copies of ${STREAM}, so it gets one.`);
    return add(1);
  });
}
