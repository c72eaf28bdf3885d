import { expect, test } from "vitest";
import { decode, encode } from "../src/harness/message.ts";

test("a worker's answer keeps every double", () => {
  const answer = { nanoseconds: 0.1, digest: [NaN, [Infinity, -Infinity], -0, 0, 5e-324, "NaN", true] };
  expect(decode(encode(answer))).toEqual(answer);
});
