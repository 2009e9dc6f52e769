import type { Resource } from '@remise/authz';
import * as z from 'zod';
import { Id, Instant, Version, line } from './fields';
import { LIMITS } from './limits';

/** What every stored record has. */
export const recordFields = {
  id: Id,
  version: Version,
  active: z.boolean(),
  createdAt: Instant,
  createdBy: Id.nullable().describe('The account that created the record.'),
  updatedAt: Instant,
};
export type StoredRecord = z.infer<z.ZodObject<typeof recordFields>>;

export const byId = { id: Id };
export interface ById {
  readonly id: string;
}

/** Names the record that an update is for, and the version that it is based on. */
export const byIdAndVersion = { id: Id, version: Version };

type Optional<Shape extends z.ZodRawShape> = { [K in keyof Shape]: z.ZodOptional<Shape[K]> };

/** The same fields, each of which may be left out. */
export function optional<Shape extends z.ZodRawShape>(shape: Shape): Optional<Shape> {
  return z.object(shape).partial().shape as Optional<Shape>;
}

const governors = new WeakMap<z.core.$ZodType, Resource>();

/** Output fields that belong to a tab. Every answer drops them unless the actor may view it. */
export function governedBy<Shape extends z.ZodRawShape>(
  resource: Resource,
  shape: Shape,
): Optional<Shape> {
  const entries = Object.entries(shape).map(([key, schema]): [string, z.ZodType] => {
    const field = z.optional(schema).meta({ 'x-governed-by': `${resource}:view` });
    governors.set(field, resource);
    return [key, field];
  });
  return Object.fromEntries(entries) as Optional<Shape>;
}

export function governorOf(field: z.core.$ZodType): Resource | undefined {
  return governors.get(field);
}

export interface ListQuery {
  readonly q?: string;
  readonly sort: string;
  readonly limit: number;
  readonly offset: number;
  readonly inactive: boolean;
}

interface ListFields {
  q: z.ZodOptional<z.ZodString>;
  sort: z.ZodDefault<z.ZodEnum>;
  limit: z.ZodDefault<z.ZodInt>;
  offset: z.ZodDefault<z.ZodInt>;
  inactive: z.ZodDefault<z.ZodBoolean>;
}

/** The query of a list. The first sort is the default; `-name` sorts downwards. */
export function listFields(
  ...sorts: [string, ...string[]]
): Omit<ListFields, 'sort'> & { sort: z.ZodDefault<z.ZodType<string, string>> } {
  const names = sorts.map((sort) => sort.replace(/^-/, ''));
  return {
    q: line().optional().describe('Words that must all occur.'),
    sort: z.enum(names.flatMap((name) => [name, `-${name}`])).default(sorts[0]),
    limit: z.int().min(1).max(LIMITS.pageRows).default(LIMITS.usualPageRows),
    offset: z.int().min(0).max(1_000_000_000).default(0),
    inactive: z.boolean().default(false).describe('List inactive records instead of active ones.'),
  };
}

export interface Page<Item> {
  items: Item[];
  total: number;
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; total: z.ZodInt }> {
  return z.object({ items: z.array(item), total: z.int() });
}

/** One page of a short list that is already whole and sorted upwards, such as another service's. */
export function pageFrom<Item>(
  items: readonly Item[],
  { sort, offset, limit }: ListQuery,
): Page<Item> {
  const sorted = sort.startsWith('-') ? items.toReversed() : items;
  return { items: sorted.slice(offset, offset + limit), total: items.length };
}

/** What a picker needs, and no more. */
export const Option = z.object({ id: Id, name: z.string() }).meta({ id: 'Option' });
export type Option = z.infer<typeof Option>;

/** A call that another service's search makes, for the names that hold any of its words. */
export const NAMED = {
  input: { words: z.array(z.string()) },
  output: z.array(Option),
  timeoutMs: 2000,
};

/** The answer of a command that has nothing to say. */
export const Done = z.object({});
export type Done = Record<string, never>;
