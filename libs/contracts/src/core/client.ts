import { API_PREFIX, hasJsonBody, pathFields } from './operation';
import type { Operation, OutputOf, RequestOf } from './operation';
import type { ProblemDetails } from './problem';

/** A refusal, as a client receives it. */
export class ApiError extends Error {
  constructor(readonly problem: ProblemDetails) {
    super([problem.detail, problem.errors && JSON.stringify(problem.errors)].join(' ').trim());
  }
}

export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly body?: Readonly<Record<string, unknown>>;
}

/** The input of an upload, whose file travels apart from it. */
export type UploadRequestOf<O extends Operation> = Omit<RequestOf<O>, 'file'>;

/** Spreads an operation's input over path, query and body. */
export function toHttp(operation: Operation, input: object, club = ''): HttpRequest {
  const values: Record<string, unknown> = { ...input, club };
  const path = operation.path.replace(/\{(\w+)\}/g, (_, name: string) =>
    encodeURIComponent(String(values[name])),
  );
  const inPath = pathFields(operation);
  const rest = Object.entries(input).filter(([name]) => !inPath.includes(name));
  const { method } = operation;
  if (hasJsonBody(operation))
    return { method, url: API_PREFIX + path, body: Object.fromEntries(rest) };

  const pairs = rest.flatMap(([name, value]: [string, unknown]) =>
    [value]
      .flat()
      .flatMap((item) =>
        item === undefined || item === null ? [] : [[name, `${item as string}`]],
      ),
  );
  const query = new URLSearchParams(pairs).toString();
  return { method, url: API_PREFIX + path + (query && `?${query}`) };
}

export interface ClientOptions {
  readonly origin: string;
  readonly club?: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** A typed client for programs. The web app has its own, on Angular's `HttpClient`. */
export class ApiClient {
  constructor(readonly options: ClientOptions) {}

  /** The same client with other settings; headers are added to those it has. */
  with(options: Partial<ClientOptions>): ApiClient {
    const headers = { ...this.options.headers, ...options.headers };
    return new ApiClient({ ...this.options, ...options, headers });
  }

  /** Resolves with the output, or rejects with an `ApiError`. */
  async call<O extends Operation>(operation: O, input: RequestOf<O>): Promise<OutputOf<O>> {
    return outputOf(await this.send(operation, input));
  }

  async upload<O extends Operation>(
    operation: O,
    input: UploadRequestOf<O>,
    file: File,
  ): Promise<OutputOf<O>> {
    return outputOf(await this.send(operation, input, file));
  }

  /** The raw response, whatever its status. */
  send(operation: Operation, input: object = {}, file?: File): Promise<Response> {
    const { method, url, body } = toHttp(operation, input, this.options.club);
    const form = new FormData();
    if (file) form.append('file', file);
    return fetch(this.options.origin + url, {
      method,
      headers: { ...(body && { 'content-type': 'application/json' }), ...this.options.headers },
      body: file ? form : body && JSON.stringify(body),
    });
  }

  /** Sends a request that signs in, and resolves with a client that carries the session. */
  async signIn<O extends Operation>(operation: O, input: RequestOf<O>): Promise<ApiClient> {
    const response = await this.send(operation, input);
    await outputOf(response);
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
    return this.with({ headers: { cookie: cookies.join('; ') } });
  }
}

async function outputOf<Output>(response: Response): Promise<Output> {
  const body: unknown = await response.json();
  if (!response.ok) throw new ApiError(body as ProblemDetails);
  return body as Output;
}
