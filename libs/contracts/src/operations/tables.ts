import type { Tables } from '..';
import { CLOSING_TABLES } from './closing.tables';
import { CONSIST_TABLES } from './consist.tables';
import { CREW_TABLES } from './crew.tables';
import { DUTY_TEMPLATE_TABLES } from './duty-templates.tables';
import { GUEST_VEHICLE_TABLES } from './guest-vehicles.tables';
import { MY_RUN_TABLES } from './my-runs.tables';
import { OPERATING_RULE_TABLES } from './operating-rules.tables';
import { PLACE_TABLES } from './places.tables';
import { RESERVATION_TABLES } from './reservations.tables';
import { ROUTE_TABLES } from './route.tables';
import { RUN_TABLES } from './runs.tables';
import { LINE_TABLES } from './lines.tables';
import { SEASON_TABLES } from './seasons.tables';

export const OPERATIONS_TABLES: Tables = {
  ...CLOSING_TABLES,
  ...CONSIST_TABLES,
  ...CREW_TABLES,
  ...DUTY_TEMPLATE_TABLES,
  ...GUEST_VEHICLE_TABLES,
  ...MY_RUN_TABLES,
  ...OPERATING_RULE_TABLES,
  ...PLACE_TABLES,
  ...RESERVATION_TABLES,
  ...ROUTE_TABLES,
  ...RUN_TABLES,
  ...LINE_TABLES,
  ...SEASON_TABLES,
};
