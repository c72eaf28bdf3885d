import { seededRandom } from "@ulpwise/tooling/doubles";
import { type Row, type Side, type Suite, workload } from "../harness/suite.ts";

const OPERATIONS = ["add", "mul", "div", "sqrt", "exp", "log", "sin"] as const;
type Operation = (typeof OPERATIONS)[number];

const isBinary = (name: Operation): name is "add" | "mul" | "div" => ["add", "mul", "div"].includes(name);

/** Two lists of numbers from 1/2 to 4. Each is the quotient of two integers, so it fills any precision. */
function operands<T>(count: number, divide: (numerator: number, denominator: number) => T): [T[], T[]] {
  const random = seededRandom();
  const draw = (): T => divide(Math.floor(1e6 * (0.5 + 3.5 * random())), 1_000_003);
  return [Array.from({ length: count }, draw), Array.from({ length: count }, draw)];
}

function ours(name: Operation, precision: number, count: number): Side {
  return {
    name: "ulpwise",
    async setup() {
      const { BigFloat } = await import("@ulpwise/ieee-core/big");
      const [a, b] = operands(count, (n, d) => BigFloat.from(n, { precision }).div(d));
      return workload(
        isBinary(name) ? () => a.map((x, i) => x[name](b[i])) : () => a.map((x) => x[name]()),
        (results) => results.map((x) => x.toNumber()),
      );
    },
  };
}

function decimalJs(name: Operation, precision: number, count: number): Side {
  return {
    name: "decimal.js",
    async setup() {
      const { Decimal } = await import("decimal.js");
      Decimal.set({ precision: Math.round(precision * Math.log10(2)) });
      const [a, b] = operands(count, (n, d) => Decimal.div(n, d));
      const method = name === "log" ? "ln" : name;
      return workload(
        method !== "ln" && isBinary(method)
          ? () => a.map((x, i) => x[method](b[i]))
          : () => a.map((x) => x[method]()),
        (results) => results.map((x) => x.toNumber()),
      );
    },
  };
}

/** MPFR's C functions, writing into variables made beforehand: the fastest way to call it. */
function gmpWasm(name: Operation, precision: number, count: number): Side {
  const TO_NEAREST = 0;
  return {
    name: "gmp-wasm",
    async setup() {
      const { binding } = await (await import("gmp-wasm")).init();
      const variable = (): number => {
        const pointer = binding.mpfr_t();
        binding.mpfr_init2(pointer, precision);
        return pointer;
      };
      const [a, b] = operands(count, (n, d) => {
        const x = variable();
        binding.mpfr_set_d(x, n, TO_NEAREST);
        binding.mpfr_div_d(x, x, d, TO_NEAREST);
        return x;
      });
      const results = a.map(variable);
      const operation: (...pointersThenMode: number[]) => number = binding[`mpfr_${name}`];
      const step = isBinary(name)
        ? (i: number) => operation(results[i], a[i], b[i], TO_NEAREST)
        : (i: number) => operation(results[i], a[i], TO_NEAREST);
      const run = (): number[] => {
        for (let i = 0; i < count; i++) step(i);
        return results;
      };
      return workload(run, () => results.map((x) => binding.mpfr_get_d(x, TO_NEAREST)));
    },
  };
}

export default {
  rows: ({ quick }) =>
    [128, 1024].flatMap((precision) =>
      OPERATIONS.map((name): Row => {
        const count = quick ? 4 : isBinary(name) ? 500 : 16;
        return {
          name: `BigFloat ${name}, ${precision} bits`,
          operations: count,
          ours: ours(name, precision, count),
          peers: [decimalJs(name, precision, count), gmpWasm(name, precision, count)],
        };
      }),
    ),
} satisfies Suite;
