import { lineProblems, type Line } from '@remise/contracts/operations/lines';

/** A line passes each place once, with rising km, and takes time from one to the next. */
export function ensureLineInOrder(stops: Line['stops']): void {
  for (const [index, { name, placeId, metres, minutes, minutesBack }] of stops.entries()) {
    const at = `stops.${index}`;
    if (stops.findIndex((stop) => stop.placeId === placeId) < index)
      throw lineProblems.placeTwice({ name }).at(`${at}.placeId`);
    if (metres <= (stops[index - 1]?.metres ?? -1))
      throw lineProblems.notFurther({ name }).at(`${at}.metres`);
    if (index < stops.length - 1 && (minutes === 0 || minutesBack === 0))
      throw lineProblems.noRunningTime({ name }).at(`${at}.${minutes ? 'minutesBack' : 'minutes'}`);
  }
}
