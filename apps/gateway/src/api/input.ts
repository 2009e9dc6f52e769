import { hasJsonBody, pathFields, requestProblems, type Operation } from '@remise/contracts';
import type { FastifyRequest } from 'fastify';
import * as z from 'zod';

type Convert = (value: unknown) => unknown;

/** Path and query hold only text. What does not convert stays as it is, for validation to name. */
function converterFor(schema: z.core.$ZodType | undefined): Convert {
  if (
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodNullable
  ) {
    return converterFor(schema.unwrap());
  }
  if (schema instanceof z.ZodArray) {
    const convert = converterFor(schema.element);
    return (value) => [value].flat().map(convert);
  }
  if (schema instanceof z.ZodNumber) {
    return (value) =>
      typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
  }
  if (schema instanceof z.ZodBoolean)
    return (value) => (value === 'true' || value === 'false' ? value === 'true' : value);
  return (value) => value;
}

/** Gathers an operation's input from the path, and from the body or the query. */
export function inputReader(operation: Operation): (request: FastifyRequest) => object {
  const fields = Object.entries<z.core.$ZodType>(operation.input.shape);
  const converters = new Map(fields.map(([name, schema]) => [name, converterFor(schema)]));
  const converted = (entries: [string, unknown][]): object =>
    Object.fromEntries(
      entries.map(([name, value]) => [name, converters.get(name)?.(value) ?? value]),
    );
  const inPath = pathFields(operation);

  return ({ params, query, body = {} }) => {
    const path = converted(inPath.map((name) => [name, (params as Record<string, string>)[name]]));
    if (!hasJsonBody(operation)) return { ...converted(Object.entries(query as object)), ...path };
    if (typeof body !== 'object' || body === null || Array.isArray(body)) {
      throw requestProblems.unreadable({
        cause: {
          de: 'Erwartet wird ein JSON-Objekt.',
          en: 'expected a JSON object.',
          fr: 'un objet JSON est attendu.',
        },
      });
    }
    return { ...body, ...path };
  };
}
