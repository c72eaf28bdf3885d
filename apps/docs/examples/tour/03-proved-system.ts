import { format } from "@ulpwise/interval-arith";
import { solve } from "@ulpwise/interval-arith/solve";

console.log("Every solution of a system, proved (interval-arith/solve)");
console.log(
  "  At which angles a and b does a robot arm with links of length 3 and 2 reach the point (1, 3)?",
);

const arm = ["3 cos(a) + 2 cos(a + b) = 1", "3 sin(a) + 2 sin(a + b) = 3"];
const { solutions, complete } = solve(arm, { a: ["-pi", "pi"], b: ["-pi", "pi"] });
for (const { box, status } of solutions)
  console.log(`    ${status}: a in ${format(box.a, { digits: 10 })}, b in ${format(box.b, { digits: 10 })}`);
if (complete) console.log("  There is provably no other way.");
