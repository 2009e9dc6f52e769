import type { Permission, Resource } from '@remise/authz';
import * as z from 'zod';
import { byId } from './records';

export const SERVICES = ['identity', 'operations', 'maintenance', 'archive'] as const;
export type ServiceName = (typeof SERVICES)[number];

export const API_PREFIX = '/api/v1';
export const CLUB_PREFIX = '/clubs/{club}';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
export type Access = Permission | 'public' | 'signed-in' | 'superadmin';

/** A question that one app asks a service over NATS. It has no route. */
export interface CallSpec {
  readonly input: z.ZodRawShape;
  readonly output: z.ZodType;
  /** How long the caller waits, for the few calls that need more than the usual 10 s. */
  readonly timeoutMs?: number;
}

export interface OperationSpec extends CallSpec {
  readonly summary: string;
  /** Input fields named in the path come from there; the rest from the query or the JSON body. */
  readonly route: `${Method} /${string}`;
  readonly permission: Access;
  /**
   * `upload`: the request is multipart; its file arrives as the input field `file`, and the other
   * fields come from the query. `download`: the output is a `Download`, and its bytes are sent.
   */
  readonly transfer?: 'upload' | 'download';
  /** `starts`: the output's `token` becomes the session cookie. `ends`: the cookie is cleared. */
  readonly session?: 'starts' | 'ends';
  /** The answer's status, where it is not 200 (or 201 for a `POST` under a `create` right). */
  readonly status?: 200 | 201 | 202;
}

export interface Call<Input extends z.ZodType = z.ZodType, Output extends z.ZodType = z.ZodType> {
  readonly id: string;
  readonly service: ServiceName;
  readonly subject: string;
  readonly permission: Access;
  readonly input: Input;
  readonly output: Output;
  readonly timeoutMs?: number;
}

export interface Operation<
  Input extends z.ZodObject = z.ZodObject,
  Output extends z.ZodType = z.ZodType,
> extends Call<Input, Output> {
  readonly group: string;
  readonly summary: string;
  readonly method: Method;
  readonly path: string;
  readonly status: number;
  readonly transfer?: 'upload' | 'download';
  readonly session?: 'starts' | 'ends';
}

export type OperationGroup = Readonly<Record<string, Operation>>;

/** What a caller sends. */
export type RequestOf<C extends Call> = z.input<C['input']>;
/** What a handler receives, with defaults applied. */
export type InputOf<C extends Call> = z.output<C['input']>;
export type OutputOf<C extends Call> = z.output<C['output']>;

type InputSchema<Spec extends CallSpec> = z.ZodObject<Spec['input'], z.core.$strict>;
export type Calls<Specs extends Record<string, CallSpec>> = {
  readonly [K in keyof Specs]: Call<InputSchema<Specs[K]>, Specs[K]['output']>;
};
export type Operations<Specs extends Record<string, OperationSpec>> = {
  readonly [K in keyof Specs]: Operation<InputSchema<Specs[K]>, Specs[K]['output']>;
};

/** For an operation that may wait for a worker and then for its job, as every transfer may. */
export const JOB_TIMEOUT_MS = 120_000;

function toCall(service: ServiceName, id: string, spec: CallSpec): Call<z.ZodObject> {
  const input = z.strictObject(spec.input);
  return { permission: 'public', ...spec, id, service, subject: `call.${service}.${id}`, input };
}

/** Declares operations of the REST API. Routes, OpenAPI and the typed client derive from them. */
export function defineOperations<Specs extends Record<string, OperationSpec>>(
  service: ServiceName,
  group: string,
  specs: Specs,
): Operations<Specs> {
  const entries = Object.entries(specs).map(([name, spec]): [string, Operation] => {
    const [method, path] = spec.route.split(' ') as [Method, string];
    const creates = method === 'POST' && spec.permission.endsWith(':create');
    const status = spec.status ?? (creates ? 201 : 200);
    const timeoutMs = spec.timeoutMs ?? (spec.transfer && JOB_TIMEOUT_MS);
    const call = toCall(service, `${group}.${name}`, spec);
    return [name, { ...spec, ...call, group, method, path, status, timeoutMs }];
  });
  return Object.fromEntries(entries) as Operations<Specs>;
}

/**
 * Declares calls between the apps. They carry the signed actor, and so the club, but the matrix
 * is not checked again: the operation that makes the call has been.
 */
export function defineCalls<Specs extends Record<string, CallSpec>>(
  service: ServiceName,
  group: string,
  specs: Specs,
): Calls<Specs> {
  const entries = Object.entries(specs).map(([name, spec]): [string, Call] => [
    name,
    toCall(service, `internal.${group}.${name}`, spec),
  ]);
  return Object.fromEntries(entries) as Calls<Specs>;
}

type LifecycleSpec<Output extends z.ZodType> = Omit<OperationSpec, 'input' | 'output'> & {
  input: typeof byId;
  output: Output;
};

/** The two operations behind a page's D mark, for the records listed at `path`. */
export function deactivateAndRestore<Output extends z.ZodType>(
  path: `/${string}`,
  resource: Resource,
  output: Output,
): Record<'deactivate' | 'restore', LifecycleSpec<Output>> {
  const shared = { permission: `${resource}:delete`, input: byId, output } as const;
  return {
    deactivate: { ...shared, summary: 'Set inactive', route: `DELETE ${path}/{id}` },
    restore: { ...shared, summary: 'Set active again', route: `POST ${path}/{id}/restore` },
  };
}

export function isMatrixPermission(access: Access): access is Permission {
  return access.includes(':');
}

/** The input fields that an operation takes from its path. */
export function pathFields(operation: Operation): string[] {
  const names = operation.path.match(/(?<=\{)\w+(?=\})/g) ?? [];
  return names.filter((name) => name !== 'club');
}

export function hasJsonBody({ method, transfer }: Operation): boolean {
  return method !== 'GET' && method !== 'DELETE' && transfer !== 'upload';
}
