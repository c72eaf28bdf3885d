// The Gregorian calendar, extended to every year, with days numbered from 1970-01-01. It repeats after 400
// years, so Date does the work on a year near ours: Date.UTC misreads years below 100, and ends at 275760.
const DAYS_PER_CYCLE = 146_097;
const MILLISECONDS_PER_DAY = 86_400_000;

/** The number of a day. A month or a day past its last runs on into the next. */
export function dayNumber(year: number, month: number, day: number): number {
  const cycles = Math.floor(year / 400) - 5;
  return Date.UTC(year - 400 * cycles, month - 1, day) / MILLISECONDS_PER_DAY + cycles * DAYS_PER_CYCLE;
}

/** The year, month and day of a day number. Year 0 is 1 BC. */
export function dateOf(day: number): [year: number, month: number, day: number] {
  const cycles = Math.floor(day / DAYS_PER_CYCLE);
  const date = new Date((day - cycles * DAYS_PER_CYCLE) * MILLISECONDS_PER_DAY);
  return [date.getUTCFullYear() + 400 * cycles, date.getUTCMonth() + 1, date.getUTCDate()];
}

/** The same day of a later or earlier month, or the last day of that month if it is too short. */
export function addMonths(from: number, months: number): number {
  if (months === 0) return from;
  const [startYear, startMonth, day] = dateOf(from);
  const year = startYear + Math.trunc(months / 12);
  const month = startMonth + (months % 12);
  return Math.min(dayNumber(year, month, day), dayNumber(year, month + 1, 0));
}
