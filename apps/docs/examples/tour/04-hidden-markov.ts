import { LogProb, logVecMat, softmax } from "@ulpwise/logprob";

// A casino now and then swaps its fair die for one that shows a six half of the time. We see only the rolls.
const moves = [0.95, 0.05, 0.1, 0.9]; // from fair to fair, to loaded; from loaded to fair, to loaded
const chanceOf = (face: number): number[] => [1 / 6, face === 6 ? 0.5 : 0.1];
const evening = [..."3152416243512436".repeat(3), ..."6636166562666466"].map(Number);

console.log("A hidden Markov model (logprob)");
console.log("  Is the die fair or loaded? The forward algorithm gives the likelihood of the rolls so far.");
console.log("     rolls   plain doubles   in log space   P(loaded now)");

const logMoves = moves.map(LogProb.fromProb);
const forward = Float64Array.from([0.5, 0.5], LogProb.fromProb);
let plain = [0.5, 0.5];

for (let count = 1; count <= 10_000; count++) {
  const chances = chanceOf(evening[(count - 1) % evening.length]);

  plain = chances.map((chance, die) => chance * (plain[0] * moves[die] + plain[1] * moves[2 + die]));

  logVecMat(forward, logMoves, forward);
  for (const die of [0, 1]) forward[die] += LogProb.fromProb(chances[die]);

  if ([16, 64, 400, 448, 10_000].includes(count)) {
    const likelihood = LogProb.sum(Array.from(forward, LogProb.of));
    const columns = [
      (plain[0] + plain[1]).toPrecision(4),
      LogProb.format(likelihood, { digits: 4 }),
      softmax(forward)[1].toFixed(3),
    ];
    console.log(
      `  ${String(count).padStart(8)}${columns.map((text, i) => text.padStart(i === 1 ? 15 : 16)).join("")}`,
    );
  }
}
console.log("  Plain doubles underflow to 0, and the question can no longer be asked. Logarithms carry on.");
