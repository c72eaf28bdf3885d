// The package inside other people's machinery: deep equality, proxies, and a second copy of itself.
import { isDeepStrictEqual } from "node:util";
import { describe, expect, it, vi } from "vitest";
import { computed, ref, watch } from "vue";
import { domain, IntervalMap, integers, MutableIntervalSet, reals } from "../src/index.ts";

const points = Array.from({ length: 300 }, (_, i) => integers.point((i * 74) % 600));

describe("deep equality", () => {
  it.each([
    ["set", (pieces) => pieces.reduce((set, piece) => set.add(piece), new MutableIntervalSet(integers))],
    [
      "map",
      (pieces) =>
        pieces.reduce((map, piece) => map.set(piece, { n: piece.lower }), new IntervalMap(integers)),
    ],
  ])("follows the contents of a %s, not its history", (_, build) => {
    expect(isDeepStrictEqual(build(points), build(points.toReversed()))).toBe(true);
    for (const other of [[], points.slice(1)]) {
      expect(isDeepStrictEqual(build(points), build(other))).toBe(false);
      expect(build(points)).not.toEqual(build(other));
    }
  });

  it("sees values and domains", () => {
    const mapTo = (value) => new IntervalMap(reals).set(reals.all(), value);
    expect(isDeepStrictEqual(mapTo(1), mapTo(2))).toBe(false);
    expect(isDeepStrictEqual(new IntervalMap(reals), new IntervalMap(integers))).toBe(false);
  });

  it("holds between equal sets, however they were made", () => {
    expect(isDeepStrictEqual(integers.closed(1, 2).complement(), integers.parse("(,0] ∪ [3,)"))).toBe(true);
  });
});

/** A proxy that wraps every object that is read through it, and heeds no mark. */
function wrapped(target) {
  if (typeof target !== "object" || target === null || Object.isFrozen(target)) return target;
  return new Proxy(target, { get: (object, key, receiver) => wrapped(Reflect.get(object, key, receiver)) });
}

describe.each([
  ["Vue's ref()", (value) => ref(value).value],
  ["a deep proxy", wrapped],
  ["Object.freeze", Object.freeze],
])("inside %s", (_, wrap) => {
  it("intervals and sets work", () => {
    const [interval, set] = [wrap(reals.closed(1, 5)), wrap(reals.parse("[0, 2) ∪ [4, 9)"))];
    expect(String(wrap(reals).set([interval.difference(set), set.intersection(interval)]))).toBe("[1, 5]");
    expect([set.has(interval), reals.all().has(set)]).toEqual([false, true]);
  });

  it("collections work", () => {
    const [set, map] = [wrap(new MutableIntervalSet(integers)), wrap(new IntervalMap(integers))];
    for (const point of points) {
      set.add(wrap(point));
      map.set(point, 1);
    }
    expect([set.size, map.size]).toEqual([300, 300]);
    set.delete(integers.closed(1, 596));
    map.update(integers.closed(1, 596), () => undefined);
    expect(String(set)).toBe("[0, 0] ∪ [598, 598]");
    expect(String(map.combine(map, (a, b) => a + b))).toBe("{[0, 0] => 2, [598, 598] => 2}");
    expect(IntervalMap.fromJSON(integers, JSON.parse(JSON.stringify(map))).size).toBe(2);
  });
});

it("leaves a subclass free to name its own fields", () => {
  class Rota extends IntervalMap {
    axis = "x";
    tree = "oak";
    revision = "first";
    contents = [];
  }
  expect(new Rota(integers).set(integers.point(1), "early").get(1)).toBe("early");
});

describe("Vue", () => {
  it("sees each change of a collection", () => {
    const [set, map] = [ref(new MutableIntervalSet(integers)), ref(new IntervalMap(integers))];
    const shown = computed(() => `${set.value} ${map.value.get(1)}`);
    const seen = [];
    watch(shown, (text) => seen.push(text), { flush: "sync" });
    set.value.add(integers.closed(1, 3)).delete(integers.point(1));
    map.value.set(integers.point(1), 5).update(integers.point(1), (n) => n + 1);
    map.value.delete(integers.all());
    set.value.clear();
    expect(seen).toEqual([
      "[1, 3] undefined",
      "[2, 3] undefined",
      "[2, 3] 5",
      "[2, 3] 6",
      "[2, 3] undefined",
      "∅ undefined",
    ]);
  });

  it("leaves bounds with private fields unwrapped", () => {
    class Money {
      #cents;
      constructor(cents) {
        this.#cents = cents;
      }
      static compare = (a, b) => a.#cents - b.#cents;
    }
    const band = ref(domain({ compare: Money.compare }).closed(new Money(1), new Money(9)));
    expect(band.value.has(new Money(5))).toBe(true);
  });
});

it("names a second copy of the package as the cause", async () => {
  vi.resetModules();
  const copy = await import("../src/index.ts");
  const theirs = copy.reals.closed(1, 2);
  const calls = [
    () => reals.all().union(theirs),
    () => reals.all().has(theirs),
    () => reals.set([theirs.complement()]),
    () => reals.parse("[1, 2]").flatMap(() => theirs),
    () => new MutableIntervalSet(reals).has(theirs),
    () => new MutableIntervalSet(copy.reals),
    () => new IntervalMap(reals).set(theirs, 1),
    () => new IntervalMap(reals).combine(new copy.IntervalMap(copy.reals), Math.max),
  ];
  for (const call of calls) expect(call).toThrow(/second copy of @ulpwise\/interval-set/);
  expect(String(reals.fromJSON(theirs.toJSON()))).toBe("[1, 2]");
});
