import { sql, type Sql } from '@remise/service';

/** Holds for the club's latest published terms, as the table `t`. */
export const inForce = (clubId: string): Sql =>
  sql`t.club_id = ${clubId} AND t.number = (SELECT max(number) FROM terms WHERE club_id = ${clubId})`;
