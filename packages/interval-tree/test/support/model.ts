// The definitions of each query, by brute force, on entries `{ index, start, end, value }` with numeric bounds.

export const ascending = (values) => [...values].sort((a, b) => a - b);

const order = (a, b) => (a < b ? -1 : +(a > b));
export const byStart = (entries) => entries.toSorted((a, b) => order(a.start, b.start) || a.index - b.index);

export function overlap(a, b, closed) {
  return closed ? a.start <= b.end && b.start <= a.end : a.start < b.end && b.start < a.end;
}

export const query = (entries, start, end, closed) =>
  byStart(entries.filter((e) => overlap(e, { start, end }, closed)));

export const indicesOf = (entries) => ascending(entries.map((e) => e.index));

export function stab(entries, point, closed) {
  return indicesOf(entries.filter((e) => e.start <= point && (closed ? point <= e.end : point < e.end)));
}

/** `end` is undefined for a point, which a half-open entry holds from its start on. */
export function nearest(entries, start, end, closed, { count = 1, ties, direction }) {
  const last = end ?? start;
  const startsLate = (e) => (closed || end === undefined ? e.start > last : e.start >= last);
  const endsEarly = (e) => (closed ? e.end < start : e.end <= start);
  const side = (e) => (startsLate(e) ? "after" : endsEarly(e) ? "before" : "overlapping");
  const gap = (e) =>
    side(e) === "overlapping" ? -1 : e.end < start ? start - e.end : e.start > last ? e.start - last : 0;
  const wanted = direction ? entries.filter((e) => side(e) === direction) : entries;
  // Only those as near as the last one wanted are sorted, since a comparator is slow on thousands.
  const limit = count ? (Float64Array.from(wanted.map(gap)).sort()[count - 1] ?? Infinity) : -2;
  const near = wanted
    .filter((e) => gap(e) <= limit)
    .sort((a, b) => order(gap(a), gap(b)) || a.index - b.index);
  return ties === "all" ? near : near.slice(0, count);
}

/** What is left of the entries inside a window. */
export const clipped = (entries, start, end) =>
  entries
    .map((e) => ({ start: Math.max(e.start, start), end: Math.min(e.end, end) }))
    .filter((e) => e.start < e.end);

export function depth(entries) {
  const cuts = [...new Set(entries.flatMap((e) => [e.start, e.end]))].sort(order);
  const runs = [];
  for (let i = 1; i < cuts.length; i++) {
    const [start, end] = [cuts[i - 1], cuts[i]];
    const depth = entries.filter((e) => e.start <= start && end <= e.end).length;
    const last = runs.at(-1);
    if (last?.end === start && last.depth === depth) last.end = end;
    else if (depth > 0) runs.push({ start, end, depth });
  }
  return runs;
}

export function merged(entries, { gap = 0, touching = true } = {}, closed = false) {
  let pieces = [];
  for (const { start, end } of entries) {
    const touched = [
      { start, end },
      ...pieces.filter((piece) => overlap(piece, { start: start - gap, end: end + gap }, touching || closed)),
    ];
    pieces = pieces.filter((piece) => !touched.includes(piece));
    pieces.push({
      start: Math.min(...touched.map((p) => p.start)),
      end: Math.max(...touched.map((p) => p.end)),
    });
  }
  return pieces.sort((a, b) => order(a.start, b.start) || order(a.end, b.end));
}

export function pairs(entries, closed) {
  return entries
    .flatMap((a) =>
      entries.filter((b) => a.index < b.index && overlap(a, b, closed)).map((b) => `${a.index} ${b.index}`),
    )
    .sort();
}

/** The unit cells that entries with small integer bounds cover. */
export function cells(entries) {
  return new Set(entries.flatMap((e) => Array.from({ length: e.end - e.start }, (_, i) => e.start + i)));
}
