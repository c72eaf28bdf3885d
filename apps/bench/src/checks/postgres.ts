// Compares interval-set with a real PostgreSQL server: text in both directions, operations and predicates.
// It also goes through the pg driver, and runs the booking guide.
// Usage: node --import tsx apps/bench/src/checks/postgres.ts
import { dates, days, INFINITY, type Intervals, instants, NEG_INFINITY, reals } from "@ulpwise/interval-set";
import { type Random, seededRandom } from "@ulpwise/tooling/doubles";
import { type Query, withCluster } from "./postgres/cluster.ts";
import { checkDriver } from "./postgres/driver.ts";
import { checkGuide } from "./postgres/guide.ts";
import { CREATE_TYPES, pick, RANGE_TYPES, type RangeType, type Tally, ZONES } from "./postgres/types.ts";

const CASES_PER_TYPE = 400;

type Value = Intervals<unknown>;

/** Each expression over the multiranges `a` and `b` and the ranges `r` and `s`, and our answer to it. */
const QUESTIONS: Record<string, (a: Value, b: Value, r: Value, s: Value) => Value | boolean | number> = {
  a: (a) => a,
  r: (_a, _b, r) => r,
  "a + b": (a, b) => a.union(b),
  "a * b": (a, b) => a.intersection(b),
  "a - b": (a, b) => a.difference(b),
  "(a - b) + (b - a)": (a, b) => a.symmetricDifference(b),
  "'{(,)}' - a": (a) => a.complement(),
  "range_merge(a)": (a) => a.hull(),
  "r * s": (_a, _b, r, s) => r.intersection(s),
  "range_merge(r, s)": (_a, _b, r, s) => r.hull(s),
  "a && b": (a, b) => a.overlaps(b),
  "a @> b": (a, b) => a.isSupersetOf(b),
  "r <@ a": (a, _b, r) => r.isSubsetOf(a),
  "a = b": (a, b) => a.equals(b),
  "r -|- s": (_a, _b, r, s) => r.hull().isAdjacentTo(s),
  "sign(multirange_cmp(a, b))": (a, b) => a.compare(b),
  "sign(range_cmp(r, s))": (_a, _b, r, s) => r.compare(s),
};

const quote = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Two sets and two intervals on a few shared bounds, and SQL that builds the same from constructors. */
function drawCase(type: RangeType, random: Random): { values: Value[]; sql: string[] } {
  const { domain, range, subtype, literal = String } = type;
  const bounds = Array.from({ length: 6 }, () => type.draw(random)).sort((a, b) =>
    domain.point(a).compare(domain.point(b)),
  );
  const drawInterval = () => {
    const from = Math.floor(random() * 7) - 1;
    const to = Math.max(0, from + Math.floor(random() * 3));
    const [lower, upper] = [bounds[from], bounds[to]];
    const opening = lower === undefined ? "(" : pick(random, ["[", "("]);
    const closing = upper === undefined ? ")" : pick(random, ["]", ")"]);
    const make =
      opening === "["
        ? closing === "]"
          ? domain.closed
          : domain.closedOpen
        : closing === "]"
          ? domain.openClosed
          : domain.open;
    const [low, high] = [lower, upper].map((bound) =>
      bound === undefined ? "null" : `${quote(literal(bound))}::${subtype}`,
    );
    return {
      value: make(lower ?? NEG_INFINITY, upper ?? INFINITY),
      sql: `${range}(${low}, ${high}, '${opening}${closing}')`,
    };
  };
  const drawSet = () => {
    const pieces = Array.from({ length: Math.floor(random() * 5) }, drawInterval);
    return {
      value: domain.set(pieces.map(({ value }) => value)),
      sql: `${multirangeOf(type)}(${pieces.map(({ sql }) => sql).join(", ")})`,
    };
  };
  const drawn = [drawSet(), drawSet(), drawInterval(), drawInterval()];
  return { values: drawn.map(({ value }) => value), sql: drawn.map(({ sql }) => sql) };
}

function multirangeOf(type: RangeType): string {
  return type.range.replace("range", "multirange");
}

function checkType(query: Query, type: RangeType): Tally {
  const random = seededRandom();
  const cases = Array.from({ length: CASES_PER_TYPE }, () => drawCase(type, random));
  // The last two columns have the server read our text, and compare it with what it built itself.
  const rows = cases.map(
    ({ values: [a, , r], sql }, i) =>
      `(${i}, ${sql.join(", ")}, ${quote(a.toPostgres())}, ${quote(r.toPostgres())})`,
  );
  const readsOurs = `a_text::${multirangeOf(type)} = a and r_text::${type.range} = r`;
  const questions = Object.entries({ ...QUESTIONS, [readsOurs]: () => true });
  const answers = query(`
    set timezone = ${quote(type.zone ?? "UTC")};
    select json_agg(array[${questions.map(([sql]) => `(${sql})::text`).join(", ")}] order by i)
    from (values ${rows.join(", ")}) as cases (i, a, b, r, s, a_text, r_text);`) as string[][];

  const faults = cases.flatMap(({ values: [a, b, r, s] }, i) =>
    questions.flatMap(([sql, answer], j) => {
      const [ours, theirs] = [answer(a, b, r, s), answers[i][j]];
      const text = typeof ours === "object" ? ours.toPostgres() : String(ours);
      const agrees =
        typeof ours === "object"
          ? type.domain.tryParse(theirs)?.equals(ours) && (text === theirs || !type.sameBytes)
          : text === theirs;
      return agrees ? [] : [`${sql} is ${theirs}, not ${text}, for a = ${a}, b = ${b}, r = ${r}, s = ${s}`];
    }),
  );
  return { comparisons: cases.length * questions.length, faults };
}

/** What the server can print and a domain cannot hold. */
function checkLossyText(query: Query): Tally {
  const cases = [
    [dates, "tstzrange('-infinity', 'infinity', '[]')", "(-∞, +∞)"],
    [dates, "tstzrange('1969-12-31 23:59:59.999999Z', 'infinity')", "[1969-12-31T23:59:59.999Z, +∞)"],
    [
      dates,
      "daterange('2024-02-28', '2024-02-29', '[]')",
      "[2024-02-28T00:00:00.000Z, 2024-03-01T00:00:00.000Z)",
    ],
    [instants, "tstzrange('294276-12-31 00:00Z', 'infinity', '[]')", "[+294276-12-31T00:00:00Z, +∞)"],
    [days, "daterange('-infinity', '5874897-12-31')", "(-∞, +5874897-12-30]"],
    [reals, "numrange('-Infinity', 0)", "(-∞, 0)"],
    [reals, "numrange(1.50, 'Infinity', '[]')", "[1.5, +∞)"],
  ] as const;
  const columns = cases.map(([, sql]) => `${sql}::text`);
  const printed = query(
    `set timezone = 'Asia/Kolkata'; select to_json(array[${columns.join(", ")}]);`,
  ) as string[];
  const faults = cases.flatMap(([domain, , text], i) =>
    String(domain.tryParse(printed[i])) === text ? [] : [`${printed[i]} is not read as ${text}`],
  );
  return { comparisons: printed.length, faults };
}

function report(name: string, { comparisons, faults }: Tally): void {
  console.log(`${name.padEnd(44)} ${comparisons - faults.length} of ${comparisons} agree`);
  for (const fault of faults.slice(0, 5)) console.error(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}

await withCluster(async (query, connection) => {
  console.log(query(`${CREATE_TYPES} select to_json('PostgreSQL ' || current_setting('server_version'));`));
  for (const type of RANGE_TYPES) {
    report(`${type.range} as ${typeof type.draw(seededRandom())} ${type.zone ?? ""}`, checkType(query, type));
  }
  report("infinities and far dates", checkLossyText(query));
  report(
    "through pg, under each TZ and TimeZone",
    await checkDriver(connection, [...ZONES.slice(0, 3), "Pacific/Apia"]),
  );
  report("the booking guide", checkGuide(connection));
});
