import { defineCalls, type Call, type ServiceName } from './operation';
import { Done } from './records';

/** Answered by a service once it reaches its database. */
export function ping(service: ServiceName): Call {
  return defineCalls(service, 'health', { ping: { input: {}, output: Done, timeoutMs: 2000 } })
    .ping;
}
