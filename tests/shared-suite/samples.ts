// Makes valid input for any operation, from its schema and the demo's records.
import { randomUUID } from 'node:crypto';
import {
  CLUB_PREFIX,
  addToDay,
  dayOf,
  pathFields,
  type ApiClient,
  type Operation,
} from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import * as z from 'zod';
import { attempt } from './operations';

type Schema = z.core.JSONSchema.JSONSchema & { 'x-reference'?: string };
export type Input = Record<string, unknown>;

const TODAY = dayOf(new Date(), 'Europe/Zurich');
/** On any weekday, a period this long reaches the demo's first Sunday, which is 3 to 9 days away. */
const PERIOD_DAYS = 13;
/** The operating day that has crews, bookings and attachments. */
const FIRST_SUNDAY = addToDay(TODAY, { days: 3 + ((11 - new Date(TODAY).getUTCDay()) % 7) });
/** The season's later Sundays are all alike, and would push the runs that have bookings and guests off the page. */
const NARROWED: Record<string, Input> = { 'runs.list': { to: addToDay(TODAY, { days: 31 }) } };

const withoutNames = (path: string) => path.replace(/\{\w+\}/g, '{}');

export const schemaOf = (operation: Operation) =>
  z.toJSONSchema(operation.input, {
    io: 'input',
    unrepresentable: 'any',
    reused: 'inline',
  }) as Schema;

/** The paths of the fields that hold ids, such as `vehicles.0.vehicleId`, with their lists. */
export function references(
  schema: Schema,
  path: string[] = [],
): { path: string[]; source?: string }[] {
  if (schema.format === 'uuid') return [{ path, source: schema['x-reference'] }];
  if (schema.anyOf)
    return references(
      {
        ...schema.anyOf[0],
        'x-reference': schema['x-reference'] ?? (schema.anyOf[0] as Schema)['x-reference'],
      } as Schema,
      path,
    );
  if (schema.items) return references(schema.items as Schema, [...path, '0']);
  return Object.entries(schema.properties ?? {}).flatMap(([name, field]) =>
    references(field as Schema, [...path, name]),
  );
}

/** Finds ids through the list routes, as the club's SuperAdmin. */
export class Samples {
  private readonly lists = new Map<string, Promise<string[]>>();

  constructor(private readonly sender: ApiClient) {}

  /** Required fields only, and those on `wanted`, the path of an optional one. */
  async inputFor(operation: Operation, wanted: string[] = []): Promise<Input> {
    const [path] = await this.inputsByPath(operation, 1);
    const schema = schemaOf(operation);
    const required = schema.required?.filter((name) => !(name in path) && name !== 'file');
    return { ...((await this.valueFor({ ...schema, required }, wanted, '')) as Input), ...path };
  }

  async idFrom(source: string) {
    const [id] = await this.idsFrom(source, 1);
    return id;
  }

  async idsFrom(source: string, most: number) {
    const found: string[] = [];
    for await (const ids of this.chains(`${CLUB_PREFIX}${source}/{id}`))
      if (found.push(ids.at(-1)) === most) break;
    if (found.length === 0) throw new Error(`The demo has no record under ${source}.`);
    return found;
  }

  /**
   * The ids in the route, for up to `most` records. Each comes from the list at the route before it,
   * unless it names another.
   */
  async inputsByPath(operation: Operation, most: number): Promise<Input[]> {
    const fields = schemaOf(operation).properties as Record<string, Schema>;
    const values: Input = {};
    const listed = pathFields(operation).filter(
      (name) => fields[name].format === 'uuid' && !fields[name]['x-reference'],
    );
    for (const name of pathFields(operation).filter((field) => !listed.includes(field))) {
      const isOperatingDay = operation.group === 'operatingDays' && name === 'day';
      values[name] = isOperatingDay ? FIRST_SUNDAY : await this.valueFor(fields[name], [], name);
    }
    if (listed.length === 0) return [values];
    const found: Input[] = [];
    const route = operation.path.slice(0, operation.path.indexOf(`{${listed.at(-1)}}`)) + '{id}';
    for await (const ids of this.chains(route)) {
      found.push({
        ...values,
        ...Object.fromEntries(
          listed.map((name, index) => [name, ids.slice(-listed.length)[index]]),
        ),
      });
      if (found.length === most) break;
    }
    if (found.length === 0) throw new Error(`The demo has no record for ${operation.path}.`);
    return found;
  }

  /** Each combination of ids that fills a route ending in an id. */
  private async *chains(route: string): AsyncGenerator<string[]> {
    const listRoute = route.slice(0, route.lastIndexOf('/'));
    const list = OPERATIONS.find(
      ({ method, path }) => method === 'GET' && withoutNames(path) === withoutNames(listRoute),
    );
    if (!list)
      throw new Error(`No list at ${listRoute}: add one, or declare the id with reference().`);
    const parent = listRoute.slice(0, listRoute.lastIndexOf('}') + 1);
    for await (const ids of pathFields(list).length > 0 ? this.chains(parent) : [[]]) {
      for (const id of await this.idsAt(list, ids)) yield [...ids, id];
    }
  }

  private idsAt(list: Operation, parents: string[]) {
    const key = [list.id, ...parents].join();
    const read = async () => {
      const path = Object.fromEntries(
        pathFields(list).map((name, index) => [name, parents[index]]),
      );
      const schema = schemaOf(list);
      const required = schema.required?.filter((name) => !(name in path));
      const query = (await this.valueFor({ ...schema, required }, [], '')) as Input;
      const { body } = await attempt(this.sender, list, {
        ...query,
        ...NARROWED[list.id],
        ...path,
      });
      return ((Array.isArray(body) ? body : body.items) ?? []).map(
        (item: { id: string }) => item.id,
      );
    };
    if (!this.lists.has(key)) this.lists.set(key, read());
    return this.lists.get(key) as Promise<string[]>;
  }

  private async valueFor(schema: Schema, wanted: string[], name: string): Promise<unknown> {
    if (schema.examples) return schema.examples[0];
    if (schema['x-reference']) return this.idFrom(schema['x-reference']);
    if (schema.const !== undefined) return schema.const;
    if (schema.enum) return schema.enum[0];
    const [choice] = schema.anyOf ?? schema.oneOf ?? [];
    if (choice) return this.valueFor(choice as Schema, wanted, name);
    switch ([schema.type].flat()[0]) {
      case 'object': {
        const names = new Set([...(schema.required ?? []), ...wanted.slice(0, 1)]);
        const value: Input = {};
        for (const field of names) {
          const rest = field === wanted[0] ? wanted.slice(1) : [];
          value[field] = await this.valueFor(schema.properties?.[field] as Schema, rest, field);
        }
        return value;
      }
      case 'array': {
        const length = Math.max(schema.minItems ?? 0, wanted.length > 0 ? 1 : 0);
        return Promise.all(
          Array.from({ length }, () =>
            this.valueFor(schema.items as Schema, wanted.slice(1), name),
          ),
        );
      }
      case 'integer':
      case 'number':
        return name === 'year'
          ? Number(TODAY.slice(0, 4))
          : Math.min(Math.max(schema.minimum ?? 1, 1), schema.maximum ?? 1e9);
      case 'boolean':
        return false;
      default:
        return textFor(schema, name);
    }
  }
}

function textFor({ format, pattern, minLength = 1 }: Schema, name: string) {
  const isEnd = /^(to|until|end)|(To|Until|End)/.test(name);
  if (format === 'uuid') return randomUUID();
  if (format === 'idn-email') return 'sample@suite.example';
  if (format === 'date') return addToDay(TODAY, { days: isEnd ? PERIOD_DAYS : 0 });
  if (format === 'date-time') return `${TODAY}T${isEnd ? 12 : 10}:00:00Z`;
  if (pattern && new RegExp(pattern).test('10:00')) return isEnd ? '12:00' : '10:00';
  return 'x'.repeat(minLength);
}

export function withValue(input: unknown, [name, ...rest]: string[], value: unknown): Input {
  const copy = structuredClone(input) as Input;
  copy[name] = rest.length > 0 ? withValue(copy[name], rest, value) : value;
  return copy;
}
