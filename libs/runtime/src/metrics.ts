import { Gauge, Histogram } from 'prom-client';

// What the apps of this process measure. docs/hosting/monitoring.md lists these; keep their names.

const buckets = [0.01, 0.05, 0.25, 1, 5, 30];

export const REQUEST_SECONDS = new Histogram({
  name: 'remise_request_seconds',
  help: 'Time to answer an HTTP request at the gateway, or a call at a service.',
  labelNames: ['app', 'operation', 'status'],
  buckets,
});

export const EVENT_SECONDS = new Histogram({
  name: 'remise_event_seconds',
  help: 'Time of one attempt to handle an event.',
  labelNames: ['app', 'event', 'outcome'],
  buckets,
});

const queues = new Map<string, () => Promise<Record<string, number>>>();

new Gauge({
  name: 'remise_queue_length',
  help: 'Events and jobs that wait in a service. All its replicas report the same.',
  labelNames: ['app', 'queue'],
  async collect(): Promise<void> {
    this.reset();
    for (const [app, read] of queues) {
      // While a service cannot tell, its other metrics matter all the more.
      for (const [queue, length] of Object.entries(await read().catch(() => ({}))))
        this.set({ app, queue }, length);
    }
  },
});

/** `read` is asked each time that the metrics are. */
export function reportQueues(app: string, read: () => Promise<Record<string, number>>): void {
  queues.set(app, read);
}
