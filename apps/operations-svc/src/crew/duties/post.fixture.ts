import { addToDay } from '@remise/contracts';
import { shifted } from '../../planning/schedule/schedule.rules';
import { type Post } from './crew.rules';

let count = 0;

/** Hours count from midnight on the first day. */
export function post(from: number, to: number, functionId = 'driver'): Post {
  const at = (hours: number): string => shifted('2027-07-10T00:00:00Z', hours * 60);
  const startDay = addToDay('2027-07-10', { days: Math.floor(from / 24) });
  const names = { id: `duty ${++count}`, title: 'Fahrt', functionName: functionId };
  return { ...names, functionId, startsAt: at(from), endsAt: at(to), startDay, trainee: false };
}
