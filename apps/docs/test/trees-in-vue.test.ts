import { IntervalTree, MutableIntervalTree } from "@ulpwise/interval-tree";
import { expect, test } from "vitest";
import { computed, reactive, ref, watchSyncEffect } from "vue";

test("a static tree answers inside a ref", () => {
  const tree = ref(IntervalTree.fromArrays([1, 5], [4, 9], { values: ["a", "b"] }));
  expect(tree.value.query(6, 7)).toEqual([{ index: 1, start: 5, end: 9, value: "b" }]);
  expect([...tree.value.countMany(Array(50).fill(0), Array(50).fill(9))]).toEqual(Array(50).fill(2));
  expect(IntervalTree.fromBuffer(tree.value.toBuffer()).coverage()).toBe(7);
});

test("what is computed from a mutable tree follows each change", () => {
  const { tree } = reactive({ tree: new MutableIntervalTree() });
  const covered = computed(() => tree.coverage(0, 10));
  const seen = [];
  watchSyncEffect(() => seen.push(`${[...tree].length}: ${covered.value}`));
  const id = tree.insert(1, 3);
  tree.insert(5, 20);
  tree.insert(30, 40);
  tree.remove(id);
  tree.remove(id);
  tree.removeOverlapping(0, 10);
  tree.clear();
  expect(seen).toEqual(["0: 0", "1: 2", "2: 7", "3: 7", "2: 5", "1: 0", "0: 0"]);
});
