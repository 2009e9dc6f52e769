import {
  API_PREFIX,
  ProblemDetails,
  hasJsonBody,
  pathFields,
  type Operation,
} from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import * as z from 'zod';
import { SESSION_COOKIE } from '../auth/session-cookie';

type JsonSchema = z.core.JSONSchema.JSONSchema;

const BINARY = { type: 'string', format: 'binary' };
const PROBLEM = { $ref: '#/components/responses/Problem' };

/** Converts schemas, and gathers those that have an `id` as components. */
class Schemas {
  readonly components: Record<string, JsonSchema> = {};

  convert(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
    const converted = z.toJSONSchema(z.object({ schema }), {
      io,
      unrepresentable: 'any',
      override: ({ jsonSchema }) => {
        // The format says it, and more readably than Zod's pattern and safe-integer bounds.
        if (jsonSchema.format) delete jsonSchema.pattern;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
        // A later version may add fields to an answer.
        if (io === 'output' && jsonSchema.additionalProperties === false)
          delete jsonSchema.additionalProperties;
      },
    });
    const text = JSON.stringify(converted).replaceAll('"#/$defs/', '"#/components/schemas/');
    const { $defs, properties } = JSON.parse(text) as JsonSchema;
    Object.assign(this.components, $defs);
    return properties?.['schema'] as JsonSchema;
  }
}

function describeInput(operation: Operation, schemas: Schemas): object {
  const input = schemas.convert(operation.input, 'input');
  const inPath = pathFields(operation);
  const fields = Object.entries(input.properties ?? {}).filter(
    ([name]) => operation.transfer !== 'upload' || name !== 'file',
  );
  const inBody = hasJsonBody(operation) ? fields.filter(([name]) => !inPath.includes(name)) : [];
  const isRequired = (name: string): boolean => input.required?.includes(name) ?? false;

  const parameters = [
    ...(operation.path.includes('{club}') ? [{ $ref: '#/components/parameters/club' }] : []),
    ...fields
      .filter((field) => !inBody.includes(field))
      .map(([name, schema]) => ({
        name,
        in: inPath.includes(name) ? 'path' : 'query',
        required: isRequired(name),
        schema,
      })),
    ...(operation.method === 'POST' ? [{ $ref: '#/components/parameters/idempotencyKey' }] : []),
  ];
  const json = {
    ...input,
    properties: Object.fromEntries(inBody),
    required: inBody.map(([name]) => name).filter(isRequired),
  };
  const form = { type: 'object', properties: { file: BINARY }, required: ['file'] };
  const content =
    operation.transfer === 'upload'
      ? { 'multipart/form-data': { schema: form } }
      : inBody.length > 0 && { 'application/json': { schema: json } };
  return { parameters, ...(content && { requestBody: { required: true, content } }) };
}

function describe(operation: Operation, schemas: Schemas): object {
  const content =
    operation.transfer === 'download'
      ? { '*/*': { schema: BINARY } }
      : { 'application/json': { schema: schemas.convert(operation.output, 'output') } };
  return {
    operationId: operation.id,
    summary: operation.summary,
    tags: [operation.group],
    'x-permission': operation.permission,
    ...(operation.permission === 'public' && { security: [] }),
    ...describeInput(operation, schemas),
    responses: { [operation.status]: { description: 'Success', content }, default: PROBLEM },
  };
}

function ownRoute(operationId: string, summary: string): object {
  const responses = { 200: { description: 'Success' }, default: PROBLEM };
  return {
    get: {
      operationId,
      summary,
      tags: ['gateway'],
      'x-permission': 'public',
      security: [],
      responses,
    },
  };
}

export function openApiDocument(): object {
  const schemas = new Schemas();
  const paths: Record<string, object> = {
    [`${API_PREFIX}/health`]: ownRoute('gateway.health', '200 once every service answers'),
    [`${API_PREFIX}/openapi.json`]: ownRoute('gateway.openapi', 'This document'),
  };
  for (const operation of OPERATIONS) {
    const path = API_PREFIX + operation.path;
    paths[path] = {
      ...paths[path],
      [operation.method.toLowerCase()]: describe(operation, schemas),
    };
  }
  const problem = {
    'application/problem+json': { schema: schemas.convert(ProblemDetails, 'output') },
  };
  return {
    openapi: '3.1.0',
    info: {
      title: 'Remise',
      version: '1',
      description: '`x-permission` names the right that an operation needs.',
    },
    security: [{ session: [] }, { token: [] }],
    paths,
    components: {
      securitySchemes: {
        session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
        token: {
          type: 'http',
          scheme: 'bearer',
          description: 'An API token, for its club’s routes.',
        },
      },
      parameters: {
        club: {
          name: 'club',
          in: 'path',
          required: true,
          description: 'The club’s slug.',
          schema: { type: 'string' },
        },
        idempotencyKey: {
          name: 'Idempotency-Key',
          in: 'header',
          description: 'A request that is repeated with the same key within a week acts once.',
          schema: { type: 'string' },
        },
      },
      responses: { Problem: { description: 'A refusal (RFC 9457)', content: problem } },
      schemas: schemas.components,
    },
  };
}
