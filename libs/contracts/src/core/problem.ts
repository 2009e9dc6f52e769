import * as z from 'zod';
import { NumberLimit, limitText } from './number-limits';
import { fill, type Language, type Text, type TextValues } from './texts';

/** An RFC 9457 problem, as the API answers it. */
export const ProblemDetails = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable name of the cause, for programs.'),
    detail: z.string().describe('The cause, for people, in the language of Accept-Language.'),
    errors: z.record(z.string(), z.string()).optional().describe('Messages by field path.'),
    limits: z
      .record(z.string(), NumberLimit)
      .optional()
      .describe('The limits that numbers missed, by field path.'),
    permission: z.string().optional().describe('The right that is missing.'),
    version: z.int().optional().describe('The current version, after a stale one was sent.'),
    requestId: z.string().optional(),
  })
  .meta({ id: 'Problem' });
export type ProblemDetails = z.infer<typeof ProblemDetails>;

const TITLES = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  503: 'Service Unavailable',
} as const;

export interface ProblemKind extends Text {
  readonly status: keyof typeof TITLES;
}

/** A refusal in every language: plain data, so that it crosses NATS whole. */
export interface ProblemData {
  readonly code: string;
  readonly kind: ProblemKind;
  readonly values: TextValues;
  /** Messages by field path; `true` repeats the problem's own message there. */
  readonly fields?: Readonly<Record<string, Text | true>>;
  readonly limits?: Readonly<Record<string, NumberLimit>>;
}

/** The only error that reaches a caller. Anything else is logged and answered with 500. */
export class Problem extends Error {
  constructor(readonly data: ProblemData) {
    super(fill(data.kind.en, data.values, 'en'));
  }

  get code(): string {
    return this.data.code;
  }

  get status(): number {
    return this.data.kind.status;
  }

  /** The same problem, shown at a field such as `name` or `stops.2.placeId`. */
  at(field: string): Problem {
    return new Problem({ ...this.data, fields: { ...this.data.fields, [field]: true } });
  }

  /** The same problem, with the limit at a field named in the unit that a person gave it in. */
  inUnit(field: string, scale: number, unit: string): Problem {
    const limit = this.data.limits?.[field];
    if (!limit) return this;
    const fields = { ...this.data.fields, [field]: limitText(limit, scale, unit) };
    return new Problem({ ...this.data, fields });
  }

  details(language: Language): ProblemDetails {
    const { code, kind, values, fields, limits } = this.data;
    const detail = fill(kind[language], values, language);
    const errors = Object.entries(fields ?? {}).map(([field, text]): [string, string] => [
      field,
      text === true ? detail : text[language],
    ]);
    const { permission, currentVersion } = values;
    return {
      type: `urn:remise:problem:${code}`,
      title: TITLES[kind.status],
      status: kind.status,
      code,
      detail,
      ...(errors.length > 0 && { errors: Object.fromEntries(errors) }),
      ...(limits && { limits }),
      ...(typeof permission === 'string' && { permission }),
      ...(typeof currentVersion === 'number' && { version: currentVersion }),
    };
  }
}

export type ProblemFactory = (values?: TextValues) => Problem;

/** Declares refusals. The key `lentOut` in the group `vehicle` has the code `vehicle.lent-out`. */
export function defineProblems<Name extends string>(
  group: string,
  kinds: Record<Name, ProblemKind>,
): Record<Name, ProblemFactory> {
  const entries = Object.entries<ProblemKind>(kinds).map(
    ([name, kind]): [string, ProblemFactory] => {
      const code = `${group}.${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      return [name, (values = {}) => new Problem({ code, kind, values })];
    },
  );
  return Object.fromEntries(entries) as Record<Name, ProblemFactory>;
}
