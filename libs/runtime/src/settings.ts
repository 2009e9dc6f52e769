import { resolve } from 'node:path';
import * as z from 'zod';
import { StartupError } from './startup';

const url = (protocol: RegExp, expected: string): z.ZodOptional<z.ZodURL> =>
  z.url({ protocol, error: expected }).optional();

/** The entries of a setting that takes several, with commas between them. */
export const listOf = (value: string): string[] => value.split(/\s*,\s*(?=\w+:\/\/)/);

function isNatsAddress(address: string): boolean {
  return (
    /^(nats|tls):\/\/./.test(address) &&
    URL.canParse(address) &&
    !new URL(address).host.includes(',')
  );
}

/** libpq lets the host be empty after a user, as in `postgres://user@/db?host=/run/postgresql`. */
const withHost = (address: unknown): unknown =>
  typeof address === 'string'
    ? address.replace(/^(\w+:\/\/[^/?]*@)(?=[/?]|$)/, '$1localhost')
    : address;

const whole = (max: number, min = 0): z.ZodType<number> => {
  const error = `a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** Every setting, as docs/hosting/configuration.md describes it. An error says what is expected. */
const Environment = z.object({
  PORT: whole(65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z
    .preprocess(
      withHost,
      url(/^postgres(ql)?$/, 'an address like postgres://user:password@host/database'),
    )
    .optional(),
  NATS_URL: z
    .string()
    .trim()
    .refine((value) => listOf(value).every(isNatsAddress), {
      error: 'an address like nats://host:4222, or several of them with commas between',
    })
    .optional(),
  REMISE_DATA_DIR: z
    .string()
    .default('remise-data')
    .transform((folder) => resolve(folder)),
  REMISE_PUBLIC_URL: url(/^https?$/, 'an address like https://remise.example.org'),
  REMISE_SECRET: z.string().min(32, { error: 'at least 32 characters long' }).optional(),
  S3_URL: url(/^https?$/, 'an address like https://s3.example.org/bucket'),
  S3_REGION: z.string().default('us-east-1'),
  S3_ACCESS_KEY: z.string().optional(),
  S3_SECRET_KEY: z.string().optional(),
  SMTP_URL: url(/^smtps?$/, 'an address like smtps://user:password@host:465'),
  SMTP_FROM: z.email({ error: 'an e-mail address' }).optional(),
  SMS_URL: url(/^https?$/, 'an address like https://api.twilio.com'),
  SMS_ACCOUNT: z.string().optional(),
  SMS_TOKEN: z.string().optional(),
  SMS_FROM: z.string().optional(),
  SMS_COUNTRY_CODE: whole(999, 1).default(41),
  OIDC_ISSUER: url(/^https?$/, 'an address like https://login.example.org'),
  OIDC_CLIENT_ID: z.string().default('remise'),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default('Single Sign-on'),
  REMISE_MONITOR_PORT: whole(65_535, 1).optional(),
  REMISE_MONITOR_HOST: z.string().default('127.0.0.1'),
  REMISE_PROXY_HOPS: whole(10).default(0),
  REMISE_RATE_LIMIT: whole(100_000_000).optional(),
  REMISE_BACKUP_DIR: z
    .string()
    .transform((folder) => resolve(folder))
    .optional(),
  REMISE_BACKUP_HOURS: whole(8760).default(24),
  REMISE_BACKUP_KEEP: whole(10_000, 1).default(14),
  REMISE_WORKERS: whole(64, 2).default(4),
  REMISE_WORKER_MEMORY_MB: whole(65_536, 200).default(512),
  REMISE_BACKUP_PASSPHRASE: z.string().optional(),
  REMISE_POSTGRES_BIN: z
    .string()
    .transform((folder) => resolve(folder))
    .optional(),
  REMISE_WAIT_SECONDS: whole(3600).default(0),
  REMISE_LOG_LEVEL: z
    .enum(LOG_LEVELS, { error: `one of ${LOG_LEVELS.join(', ')}` })
    .default('warn'),
});
export type Environment = z.output<typeof Environment>;

export function readEnvironment(variables: NodeJS.ProcessEnv): Environment {
  const given = Object.entries(variables).filter(([, value]) => value !== '');
  const result = Environment.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new StartupError(`The setting ${String(issue?.path[0])} must be ${issue?.message}.`);
}

/** What an app runs with: the environment, completed by the launcher. Injectable everywhere. */
export class Settings {
  constructor(
    readonly env: Environment,
    /** Whether this is the demo, whose sign-in page offers its accounts. */
    readonly isDemo = false,
  ) {}

  /** The address under which people reach the installation, without a trailing slash. */
  get publicUrl(): string {
    const { REMISE_PUBLIC_URL, HOST, PORT } = this.env;
    if (REMISE_PUBLIC_URL) return new URL(REMISE_PUBLIC_URL).origin;
    const host = HOST === '0.0.0.0' || HOST === '::' ? 'localhost' : HOST;
    return `http://${host.includes(':') ? `[${host}]` : host}:${PORT}`;
  }

  required(name: 'DATABASE_URL' | 'NATS_URL' | 'REMISE_SECRET'): string {
    const value = this.env[name];
    if (!value) throw new StartupError(`The setting ${name} is required to run an app on its own.`);
    return value;
  }
}
