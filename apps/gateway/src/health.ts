import { API_PREFIX, SERVICES, housekeeping, requestProblems } from '@remise/contracts';
import { Context, type Bus } from '@remise/messaging';
import type { FastifyInstance } from 'fastify';

export function serveHealth(http: FastifyInstance, bus: Bus): void {
  const pings = SERVICES.map((service) => housekeeping(service).ping);
  http.get(`${API_PREFIX}/health`, async (request) => {
    const ctx = Context.system(null, request.id);
    const answers = await Promise.allSettled(pings.map((call) => bus.call(ctx, call, {})));
    const down = SERVICES.filter((_, index) => answers[index]?.status === 'rejected');
    if (down.length > 0) throw requestProblems.serviceDown({ service: down.join(', ') });
    return { status: 'ok', services: SERVICES };
  });
}
