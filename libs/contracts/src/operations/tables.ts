import { defineTables } from '..';
import { Run } from './runs';

const partOf = { run: 'runId' };

export const OPERATIONS_TABLES = defineTables('operations', {
  availability: { row: 'roster', erasedBy: 'userId' },
  calendar_feed: { row: 'author', erasedBy: 'userId', export: false },
  closing: { row: 'runs.closing', partOf },
  consist_entry: { row: 'runs.consist', partOf },
  duty: { row: 'runs.crew', partOf, export: { as: 'duties' } },
  duty_offer: { row: 'roster', erasedBy: 'userId', export: { as: 'dutyOffers' } },
  duty_template: { row: 'roster' },
  guest_vehicle: { row: 'runs.guest-vehicles', partOf },
  operating_rules: { row: 'club', partOf: { club: null } },
  place: { row: 'places' },
  reservation: { row: 'runs.reservations', partOf },
  roster_notice: { row: 'roster.mail', erasedBy: 'userId', export: { as: 'rosterNotices' } },
  run: { row: 'runs', contract: Run, composed: ['overriddenFindings'] },
  stop: { row: 'runs.route', partOf },
});
