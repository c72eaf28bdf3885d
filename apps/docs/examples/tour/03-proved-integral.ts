import { format } from "@ulpwise/interval-arith";
import { integrate } from "@ulpwise/interval-arith/solve";

console.log("An integral that sampling gets wrong (interval-arith/solve)");
console.log("  The area under 1 + 1000 exp(-(10000 (x - 0.6137))^2), from 0 to 1, has a narrow peak in it.");

const height = (x: number): number => 1 + 1000 * Math.exp(-((10000 * (x - 0.6137)) ** 2));
const samples = Array.from({ length: 100 }, (_, i) => height((i + 0.5) / 100));
console.log(`    the mean of 100 samples: ${samples.reduce((sum, y) => sum + y) / 100}`);

const { value } = integrate("1 + 1000 exp(-(10000 (x - 0.6137))^2)", 0, 1);
console.log(`    proved:                  ${format(value, { digits: 10 })}`);
