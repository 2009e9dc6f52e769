import { LIMITS, Problem, preferredLanguage, requestProblems } from '@remise/contracts';
import { errorCode, errorMessage, type Logger } from '@remise/runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';

function asProblem(error: unknown): Problem | undefined {
  if (error instanceof Problem) return error;
  const code = errorCode(error);
  if (code === 'FST_ERR_CTP_BODY_TOO_LARGE')
    return requestProblems.tooLarge({ limit: `${LIMITS.bodyBytes / 1024} KB` });
  if (code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE')
    return requestProblems.wrongMediaType({ expected: 'application/json' });
  const { statusCode = 500 } = error as { statusCode?: number };
  return statusCode < 500 ? requestProblems.unreadable({ cause: errorMessage(error) }) : undefined;
}

/** Answers any error as an RFC 9457 problem. One that nobody foresaw is logged, and not shown. */
export function sendProblem(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
  log: Logger,
): void {
  const known = asProblem(error);
  if (!known)
    log.failure('A request failed', error, {
      requestId: request.id,
      route: request.routeOptions.url,
    });
  const problem = known ?? requestProblems.failed();
  const minutes = problem.data.values['minutes'];
  if (problem.status === 429 && typeof minutes === 'number')
    void reply.header('retry-after', minutes * 60);
  if (problem.status === 401) void reply.header('www-authenticate', 'Bearer realm="Remise"');
  // Without this, the rest of a refused upload would still have to be received.
  if (problem.status === 413) void reply.header('connection', 'close');
  void reply
    .code(problem.status)
    .removeHeader('content-disposition')
    .removeHeader('content-length')
    .header('x-request-id', request.id)
    .header('cache-control', 'no-store')
    .type('application/problem+json; charset=utf-8')
    .send({
      ...problem.details(preferredLanguage(request.headers['accept-language'])),
      requestId: request.id,
    });
}
