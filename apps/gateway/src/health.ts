import { API_PREFIX, Problem, SERVICES, housekeeping, requestProblems } from '@remise/contracts';
import { Context, type Bus } from '@remise/messaging';
import type { FastifyInstance } from 'fastify';

export function serveHealth(http: FastifyInstance, bus: Bus): void {
  const pings = SERVICES.map((service) => housekeeping(service).ping);
  http.get(`${API_PREFIX}/health`, async (request) => {
    const ctx = Context.system(null, request.id);
    const faults = pings.map((call) =>
      bus.call(ctx, call, {}).then(
        () => [],
        // A service that answers names the part that it lacks.
        (error: unknown) => {
          const named = error instanceof Problem && error.data.values['service'];
          return [typeof named === 'string' ? named : call.service];
        },
      ),
    );
    const down = (await Promise.all(faults)).flat();
    if (down.length > 0) throw requestProblems.serviceDown({ service: down.join(', ') });
    return { status: 'ok', services: SERVICES };
  });
}
