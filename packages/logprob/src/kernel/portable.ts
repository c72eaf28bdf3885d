import { term } from "../math/exp.ts";
import { MATRIX, TABLE, TOTALS, VECTOR } from "./layout.ts";
import type { Kernel } from "./operations.ts";

/** A kernel in plain JavaScript. */
export function portableKernel(): Kernel {
  const doubles = new Float64Array(TABLE);
  return {
    doubles,
    greatest(n) {
      let greatest = -Infinity;
      for (let i = 0; i < n; i++) {
        const x = doubles[i];
        if (x > greatest || x !== x) greatest = x;
      }
      return greatest;
    },
    replace(value, by) {
      let i = 0;
      while (doubles[i] !== value) i++;
      doubles[i] = by;
    },
    exponentiate(n, anchor) {
      for (let lane = 0; lane < 2; lane++) {
        let sum = 0;
        let error = 0;
        for (let i = lane; i < n; i += 2) {
          const value = term(doubles[i], anchor);
          const next = sum + value;
          doubles[i] = value;
          // Exact unless `value` exceeds `sum`, and then off by at most half an ulp of `value`.
          error += value - (next - sum);
          sum = next;
        }
        doubles[TOTALS + lane] = sum;
        doubles[TOTALS + lane + 2] = error;
      }
    },
    multiply(n, factor) {
      for (let i = 0; i < n; i++) doubles[i] *= factor;
    },
    addRow(n, row) {
      for (let i = 0; i < n; i++) doubles[i] = doubles[MATRIX + row + i] + doubles[VECTOR + i];
    },
  };
}
