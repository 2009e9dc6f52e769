import { sql } from '@remise/service';

/** Whether the hours `t` count, given their `work`. A deactivated or voided work takes its hours with it. */
export const HOURS_COUNT = sql`(t.active AND NOT t.voided AND work.active AND NOT work.voided)`;
