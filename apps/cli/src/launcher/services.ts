import type { Lifetime, Settings } from '@remise/runtime';
import { startService, type RunningService } from '@remise/service';
import { SERVICE_APPS } from '../apps';

/** One builds its modules while another waits for the database. They stop in the reverse of their order. */
export async function startServices(
  settings: Settings,
  lifetime: Lifetime,
): Promise<RunningService[]> {
  const starts = Object.values(SERVICE_APPS).map((service) => startService(service, settings));
  for (const start of await Promise.allSettled(starts))
    if (start.status === 'fulfilled') lifetime.add(start.value);
  return Promise.all(starts);
}
