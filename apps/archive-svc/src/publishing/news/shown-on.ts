import { sql, type Sql } from '@remise/service';

export const shownOn = (day: string): Sql =>
  sql`daterange(t.show_from, t.show_until, '[]') @> ${day}::date`;
