import { dates, type Interval } from "@ulpwise/interval-set";

const clock = (time: Date): string => time.toISOString().slice(11, 16);
const show = (slots: Iterable<Interval<Date>>): string =>
  Array.from(slots, (slot) => slot.bounds().map(clock).join("-")).join("  ");

// Each calendar is kept in its own time zone, as PostgreSQL would print it.
const busy = {
  London: dates.parse(`{["2025-03-04 14:00+00","2025-03-04 14:30+00"),["2025-03-04 17:30+00",)}`),
  Berlin: dates.parse(
    `{["2025-03-04 15:15+01","2025-03-04 15:45+01"),["2025-03-04 17:00+01","2025-03-04 17:30+01")}`,
  ),
  "New York": dates.parse(`{(,"2025-03-04 08:30-05"),["2025-03-04 11:40-05","2025-03-04 12:00-05")}`),
};
const afternoon = dates.parse("2025-03-04T13:00Z/2025-03-04T18:00Z");

console.log("Free slots across three calendars (interval-set)");
console.log(`  One afternoon, in UTC:     ${show(afternoon)}`);
for (const [office, calendar] of Object.entries(busy)) {
  console.log(`  ${`${office} is busy:`.padEnd(26)} ${show(calendar.intersection(afternoon))}`);
}

const free = afternoon.difference(dates.set(Object.values(busy)));
const slots = [...free.slots({ minutes: 30 })];
console.log(`  Everyone is free:          ${show(free)}`);
console.log(`  Slots of half an hour:     ${show(slots)}`);
console.log(`  The first, as a tstzrange: ${slots[0].toPostgres()}`);
