export interface Statement {
  readonly text: string;
  readonly values: unknown[];
}

/** A piece of SQL whose values stay parameters, however the pieces are nested. */
export class Sql<Value = unknown> {
  /** The type of an expression's value, for the compiler alone: sql<string>`vehicle.name`. */
  declare readonly yields?: Value;
  constructor(
    private readonly strings: readonly string[],
    private readonly values: readonly unknown[],
  ) {}

  compile(): Statement {
    const values: unknown[] = [];
    return { text: this.render(values), values };
  }

  private render(parameters: unknown[]): string {
    return this.strings.reduce((text, next, index) => {
      const value = this.values[index - 1];
      return (
        text +
        (value instanceof Sql ? value.render(parameters) : `$${parameters.push(value)}`) +
        next
      );
    });
  }
}

export function sql<Value = unknown>(
  strings: TemplateStringsArray,
  ...values: unknown[]
): Sql<Value> {
  return new Sql(strings, values);
}

/** Text that becomes part of the statement. Only for names that the code itself holds. */
export function raw(text: string): Sql {
  return new Sql([text], []);
}

export function join(parts: readonly Sql[], separator: string): Sql {
  return new Sql(
    ['', ...parts.map((_, index) => (index < parts.length - 1 ? separator : ''))],
    parts,
  );
}

/** The conditions that are given, joined with AND: `all(sql`…`, day && sql`day = ${day}`)`. */
export function all(...conditions: (Sql | false | '' | null | undefined)[]): Sql {
  const given = conditions.filter((condition) => condition instanceof Sql);
  return given.length === 0 ? raw('true') : sql`(${join(given, ') AND (')})`;
}
