// Turns the boxes that searches leave into one list of a usable length.
import { extend, type FlatBox } from "../box.ts";

/** At a smooth minimum, rounding blurs the place by about the square root of what it blurs the value by. */
const PINPOINT = 2 ** -20;

/** Whether a box is tiny, beside both the domain and its own distance from zero or 1. */
export function isPinpointed(box: FlatBox, domain: FlatBox): boolean {
  for (let i = 0; i < box.length; i += 2) {
    const scale = Math.min(domain[i + 1] - domain[i], Math.max(box[i], -box[i + 1], 1));
    if (!(box[i + 1] - box[i] <= PINPOINT * scale)) return false;
  }
  return true;
}

/** At most `limit` boxes that cover `boxes`. Neighbours are joined, and the one around the first comes first. */
function cover(boxes: readonly FlatBox[], limit: number): FlatBox[] {
  if (boxes.length <= limit) return [...boxes];
  const hull = boxes[0].slice();
  for (const box of boxes) extend(hull, box);
  if (limit < 2) return [hull];
  let widest = 0;
  for (let i = 2; i < hull.length; i += 2)
    if (hull[i + 1] - hull[i] > hull[widest + 1] - hull[widest]) widest = i;
  const middle = hull[widest] / 2 + hull[widest + 1] / 2;
  const isLow = (box: FlatBox): boolean => box[widest] / 2 + box[widest + 1] / 2 < middle;
  const first = boxes.filter((box) => isLow(box) === isLow(boxes[0]));
  const second = boxes.filter((box) => isLow(box) !== isLow(boxes[0]));
  if (second.length === 0) return [hull];
  const share = Math.min(Math.max(Math.ceil(limit / 2), limit - second.length), first.length);
  return [...cover(first, share), ...cover(second, limit - share)];
}

/** Lists that cover the given ones, and can be combined in at most `limit` ways. */
export function coverAll(lists: readonly (readonly FlatBox[])[], limit: number): FlatBox[][] {
  const sizes = lists.map(({ length }) => Math.min(length, limit));
  while (sizes.reduce((product, size) => product * size, 1) > limit) {
    const largest = sizes.indexOf(Math.max(...sizes));
    sizes[largest] = Math.ceil(sizes[largest] / 2);
  }
  // Neighbours that both shrank to their common face are listed once.
  return lists.map((boxes, i) => [
    ...new Map(cover(boxes, sizes[i]).map((box) => [box.join(), box])).values(),
  ]);
}
