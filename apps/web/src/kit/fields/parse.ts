const padded = (digits: string): string => digits.padStart(2, '0');

/** Reads 9, 930, 9.30 or 09:30. The end of the day, 24:00, is left for the contract to judge. */
export function parseTime(text: string): string | undefined {
  const [, hours, minutes = '00'] = /^(\d{1,2})(?:[:.,h]?([0-5]\d))?$/.exec(text.trim()) ?? [];
  if (!hours) return undefined;
  const time = `${padded(hours)}:${minutes}`;
  return time <= '24:00' ? time : undefined;
}

/** Reads 1.5.1891 or 1891-05-01. A year of two digits is refused: an archive spans centuries. */
export function parseDay(text: string): string | undefined {
  const parts = text.trim().split(/[./-] ?/);
  const [year = '', month = '', date = ''] = parts[0]?.length === 4 ? parts : parts.toReversed();
  const day = `${year}-${padded(month)}-${padded(date)}`;
  if (parts.length !== 3 || !/^[1-9]\d{3}-\d\d-\d\d$/.test(day)) return undefined;
  return new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}
