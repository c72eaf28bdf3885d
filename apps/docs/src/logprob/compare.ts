import { LogProb, softmax } from "@ulpwise/logprob";
import { looksLikeFormula, parseOrCompute, readNumber } from "../typed/numbers.ts";
import { grouped } from "../ui/text.ts";
import { Mistake, reading } from "../work/mistake.ts";
import type { Report } from "../work/protocol.ts";

/** The probability of one observation under two hypotheses, and the number of observations. */
export interface ComparisonInput {
  a: string;
  b: string;
  count: string;
}

/** The likelihood of the first hypothesis after `count` observations, as powers of ten. */
export interface Sample {
  readonly count: number;
  readonly plain: number;
  readonly log: number;
}

export interface Comparison {
  readonly rows: readonly { readonly name: string; readonly plain: string; readonly log: string }[];
  readonly samples: readonly Sample[];
}

const MOST_OBSERVATIONS = 1e11;
const SAMPLES = 200;

function readCount(text: string): number {
  const isPlain = /^\s*\d[\d,_ ]*(\.\d+)?(e\d+)?\s*$/i.test(text);
  const computed = (): number => (looksLikeFormula(text) ? reading("count", () => readNumber(text)) : NaN);
  const count = isPlain ? Number(text.replace(/[,_ ]/g, "")) : computed();
  if (Number.isInteger(count) && count >= 1 && count <= MOST_OBSERVATIONS) return count;
  throw new Mistake("count", `Expected a whole number from 1 to ${grouped(MOST_OBSERVATIONS)}`);
}

/** Multiplies `product` by `factor`, `times` times over, as a naive program would. */
function multiply(product: number, factor: number, times: number): number {
  let result = product;
  for (let i = 0; i < times && result * factor !== result; i++) result *= factor;
  return result;
}

/** How many digits of a probability the rounding of its logarithm leaves intact, and at most six. */
const soundDigits = (log: number): number =>
  log === -Infinity ? 6 : Math.min(6, Math.floor(-Math.log10(4 * Number.EPSILON * Math.abs(log))) - 1);

function formatLikelihood(log: LogProb): string {
  if (log === LogProb.ZERO) return "0";
  const digits = soundDigits(log);
  return digits < 1 ? `about exp(${log.toPrecision(6)})` : LogProb.format(log, { digits });
}

/** The two likelihoods and the posterior, by repeated multiplication and in log space. */
export function compare(input: ComparisonInput, report: Report): Comparison {
  const logs = (["a", "b"] as const).map((field) =>
    reading(field, () => parseOrCompute(input[field], LogProb.parse)),
  );
  const total = readCount(input.count);
  const factors = logs.map(LogProb.toProb);
  const samples: Sample[] = [{ count: 0, plain: 0, log: 0 }];
  const stride = Math.ceil(total / SAMPLES);
  let plain = [1, 1];
  for (let count = 0; count < total; ) {
    const times = Math.min(stride, total - count);
    plain = plain.map((product, i) => multiply(product, factors[i], times));
    count += times;
    samples.push({ count, plain: Math.log10(plain[0]), log: count * logs[0] * Math.LOG10E });
    report(`${grouped(count)} observations multiplied`);
  }
  const likelihoods = logs.map((log) => LogProb.of(total * log));
  const brief = (x: number, digits = 6): string => (x === 0 ? "0" : x.toPrecision(digits));
  return {
    samples,
    rows: [
      ...["A", "B"].map((name, i) => ({
        name: `Likelihood of ${name}`,
        plain: brief(plain[i]),
        log: formatLikelihood(likelihoods[i]),
      })),
      {
        name: "Probability that A is true",
        plain: brief(plain[0] / (plain[0] + plain[1])),
        log: brief(softmax(likelihoods)[0], Math.max(1, Math.min(...likelihoods.map(soundDigits)))),
      },
    ],
  };
}
