import * as z from 'zod';

/** Something that has happened in a club. Each consumer handles it once, some time later. */
export interface DomainEvent<Payload extends z.ZodType = z.ZodType> {
  readonly name: string;
  readonly payload: Payload;
}

export type PayloadOf<E extends DomainEvent> = z.output<E['payload']>;

export function defineEvent<Shape extends z.ZodRawShape>(
  name: `${string}.${string}`,
  payload: Shape,
): DomainEvent<z.ZodObject<Shape>> {
  return { name, payload: z.object(payload) };
}
