import { dates, days, instants } from "@ulpwise/interval-set";
import { type Random, seededRandom } from "@ulpwise/tooling/doubles";
import pg from "pg";
import { Temporal } from "temporal-polyfill";
import type { Connection } from "./cluster.ts";
import { pick, type Tally } from "./types.ts";

const ROUNDS = 25;

/** Days on which some zone changed its clocks or skipped the date. */
const AWKWARD_DAYS = ["2025-03-30", "2024-11-03", "2018-11-04", "2011-12-30", "1972-01-07", "1883-11-18"];

const nearAwkwardDay = (random: Random): Temporal.PlainDate =>
  Temporal.PlainDate.from(pick(random, AWKWARD_DAYS)).add({ days: Math.floor(random() * 5) - 2 });

function nearAwkwardInstant(random: Random): Temporal.Instant {
  const midnight = nearAwkwardDay(random).toZonedDateTime("UTC").toInstant();
  return midnight.add({ microseconds: Math.floor(random() * 86_400e6) });
}

/** Values go to the server as parameters and come back as columns. It also says what it holds, without our parser. */
async function roundTrip(db: pg.Client, random: Random): Promise<Record<string, [unknown, unknown]>> {
  const d = Array.from({ length: 4 }, () => nearAwkwardDay(random)).sort(Temporal.PlainDate.compare);
  const t = Array.from({ length: 4 }, () => nearAwkwardInstant(random)).sort(Temporal.Instant.compare);
  const stay = days.closed(d[0], d[1]);
  const stays = stay.union(days.open(d[2], d[3])).complement();
  const call = instants.openClosed(t[0], t[1]);
  const calls = call.union(instants.closedOpen(t[2], t[3]));
  const date = new Date(t[0].epochMilliseconds);
  const { rows } = await db.query(
    `select $1::daterange as stay, $2::datemultirange as stays, $3::tstzrange as call, $4::tstzmultirange as calls,
       upper($1::daterange) - lower($1::daterange) as count,
       (extract(epoch from upper($4::tstzmultirange)) * 1000000)::int8 as microseconds,
       $5::tstzrange as moment`,
    [stay, stays, call, calls, dates.point(date)],
  );
  const [row] = rows;
  return {
    daterange: [days.parse(row.stay), stay],
    datemultirange: [days.parse(row.stays), stays],
    tstzrange: [instants.parse(row.call), call],
    tstzmultirange: [instants.parse(row.calls), calls],
    "the days counted": [row.count, d[0].until(d[1]).days + 1],
    "the last microsecond": [row.microseconds, t[3].epochNanoseconds / 1000n],
    "a Date, in instants": [instants.parse(row.moment), instants.point(date)],
    "a Date, in dates": [dates.parse(row.moment), dates.point(date)],
  };
}

/** Round trips through the `pg` driver, under every pair of a zone for this process and one for the server. */
export async function checkDriver(connection: Connection, zones: readonly string[]): Promise<Tally> {
  const random = seededRandom();
  const tally: Tally = { comparisons: 0, faults: [] };
  const db = new pg.Client(connection);
  await db.connect();
  try {
    for (const ours of zones) {
      process.env.TZ = ours;
      for (const theirs of zones) {
        await db.query("select set_config('TimeZone', $1, false)", [theirs]);
        for (let round = 0; round < ROUNDS; round++) {
          for (const [what, [actual, expected]] of Object.entries(await roundTrip(db, random))) {
            tally.comparisons++;
            if (String(actual) !== String(expected))
              tally.faults.push(
                `${what} is ${actual}, not ${expected}, with TZ ${ours} and TimeZone ${theirs}`,
              );
          }
        }
      }
    }
  } finally {
    await db.end();
  }
  return tally;
}
