import type { Rights } from '@remise/authz';
import * as z from 'zod';
import { governorOf } from './records';

/** Reduces a value to what a schema declares and the rights allow. */
export type Projection = (value: unknown, rights: Rights) => unknown;

const asIs: Projection = (value) => value;
const compiled = new WeakMap<z.core.$ZodType, Projection>();

function ofObject(schema: z.ZodObject): Projection {
  const fields = Object.entries<z.core.$ZodType>(schema.shape).map(([key, field]) => ({
    key,
    governor: governorOf(field),
    project: projectionOf(field),
  }));
  // An object that gets many keys one by one turns into a hash table, which is slow to serialise.
  const blank = { ...Object.fromEntries(fields.map(({ key }) => [key, undefined])) };
  return (value, rights) => {
    const result: Record<string, unknown> = { ...blank };
    for (const { key, governor, project } of fields) {
      if (governor && !rights.can(governor, 'view')) continue;
      const field = (value as Record<string, unknown>)[key];
      result[key] = field === undefined || field === null ? field : project(field, rights);
    }
    return result;
  };
}

function compile(schema: z.core.$ZodType): Projection {
  if (schema instanceof z.ZodObject) return ofObject(schema);
  if (schema instanceof z.ZodArray) {
    const project = projectionOf(schema.element);
    if (project === asIs) return asIs;
    return (items, rights) => (items as unknown[]).map((item) => item && project(item, rights));
  }
  if (
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable ||
    schema instanceof z.ZodDefault
  ) {
    const project = projectionOf(schema.unwrap());
    return project === asIs ? asIs : (value, rights) => value && project(value, rights);
  }
  return schema instanceof z.ZodUnion ? (value) => schema.parse(value) : asIs;
}

/**
 * Lets a handler answer with an entity: columns that the contract does not name never leave the
 * service. It is compiled once, and several times faster than parsing each answer.
 */
export function projectionOf(schema: z.core.$ZodType): Projection {
  const known = compiled.get(schema);
  if (known) return known;
  // A schema that contains itself, such as a tree, meets this forwarder.
  compiled.set(schema, (value, rights) => projectionOf(schema)(value, rights));
  const projection = compile(schema);
  compiled.set(schema, projection);
  return projection;
}
