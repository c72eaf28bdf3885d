// Built with the guide's recipe. Throws unless every form of `**` keeps its meaning and reaches the installed `pow`.
import { pow } from "@ulpwise/ieee-core/elementary";

function expectSame(form: string, actual: unknown, expected: unknown): void {
  if (!Object.is(actual, expected)) throw new Error(`${form} gave ${actual}, not ${expected}`);
}

// Node and Bun each round a few of these wrongly.
for (let i = 1; i <= 20_000; i++) {
  const [x, y] = [i / 7, (i % 61) / 3 - 10];
  expectSame(`${x} ** ${y}`, x ** y, pow(x, y));
  const list = [x];
  let lookups = 0;
  list[lookups++] **= y;
  expectSame(`${x} **= ${y}`, list[0], pow(x, y));
  expectSame("the count of evaluations of the target of **=", lookups, 1);
}

const [one, two] = JSON.parse("[1, 2]");
expectSame("10 ** -5", 10 ** -5, 0.00001);
expectSame("2 ** 3 ** 2", two ** (3 ** two), 512);
expectSame("1 ** NaN", one ** NaN, NaN);
expectSame("2n ** 64n", BigInt(two) ** 64n, 1n << 64n);
