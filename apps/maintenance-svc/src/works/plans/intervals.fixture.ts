import { type Amounts } from '@remise/contracts/maintenance/meters';
import type { Interval } from '@remise/contracts/maintenance/rules';

/** A rule with no interval, lead or tolerance but those given. */
export const rule = (values: Partial<Interval>): Interval => ({
  every: null,
  unit: 'months',
  everyKm: null,
  everyHours: null,
  fixed: false,
  leadDays: 0,
  leadKm: 0,
  leadHours: 0,
  toleranceDays: 0,
  toleranceKm: 0,
  toleranceHours: 0,
  ...values,
});

export const km = (value: number, hours = 0): Amounts => ({
  metres: value * 1000,
  minutes: hours * 60,
});
