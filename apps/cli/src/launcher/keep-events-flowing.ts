import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { freeBytes, type Logger, type Running } from '@remise/runtime';
import type { RunningService } from '@remise/service';
import type { DataFolder } from './data-folder';
import type { EmbeddedServer } from './embedded-server';

const LOOK_EVERY_MS = 2000;
const LOOKS_UNTIL_STUCK = 3;
/** A server that is silent for no known reason may come back by itself. */
const LOOKS_UNTIL_HUNG = 30;
/** Time for the services to find the new server, before it is judged in its turn. */
const GRACE_MS = 15_000;
const ROOM_BYTES = 8 * 2 ** 20;

/**
 * After a failed write, JetStream takes no events until it is restarted, its files may be torn, and
 * version 2.9 may hang altogether. So once there is room on the disk,
 * it starts again with an empty store, which the outboxes fill.
 */
export function keepEventsFlowing(
  nats: EmbeddedServer,
  services: readonly RunningService[],
  folder: DataFolder,
  log: Logger,
): Running {
  const stopping = new AbortController();
  const pause = (ms: number): Promise<boolean> =>
    sleep(ms, true, { signal: stopping.signal }).catch(() => false);
  const watch = async (): Promise<void> => {
    let [looks, wasFull] = [0, false];
    while (await pause(LOOK_EVERY_MS)) {
      const isFull = (await freeBytes(folder.path)) < ROOM_BYTES;
      wasFull ||= isFull;
      const states = await Promise.all(services.map((service) => service.events()));
      looks = states.every((state) => state === 'flowing') ? 0 : looks + 1;
      const isHopeless = wasFull || states.includes('refused');
      if (isFull || looks < (isHopeless ? LOOKS_UNTIL_STUCK : LOOKS_UNTIL_HUNG)) continue;
      if (stopping.signal.aborted) return;
      log.warn('NATS takes no events. It is restarted, and they are published again.');
      await nats.kill(() => rmSync(folder.file('nats'), { recursive: true, force: true }));
      await pause(GRACE_MS);
      [looks, wasFull] = [0, false];
    }
  };
  void watch();
  return { stop: () => Promise.resolve(stopping.abort()) };
}
