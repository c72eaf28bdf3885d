type Colour = readonly [red: number, green: number, blue: number];

// A canvas cannot follow the theme, so these are middle tones that show on light and on dark.
export const CURVES: readonly Colour[] = [
  [74, 110, 240],
  [20, 165, 110],
];
export const UNDECIDED: Colour = [230, 150, 20];

export const cssOf = (colour: Colour): string => `rgb(${colour.join(" ")})`;

const [ABSENT, PROVED] = [0, 2];
/** The inside of a region is pale, so that the grid and the other relation show through. */
const PALE = 70;

/** The colours of an `ImageData`, from what `graph` gave for each relation. */
export function paint(layers: readonly Uint8Array[], width: number): Uint8ClampedArray<ArrayBuffer> {
  const colours = new Uint8ClampedArray(4 * layers[0].length);
  for (const [layer, pixels] of layers.entries()) {
    const isProved = (at: number): boolean => (pixels[at] ?? PROVED) === PROVED;
    for (let at = 0; at < pixels.length; at++) {
      if (pixels[at] === ABSENT) continue;
      const column = at % width;
      const around = [at, at - width, at + width, column > 0 ? at - 1 : at, column < width - 1 ? at + 1 : at];
      const [opacity, below] = [around.every(isProved) ? PALE : 255, colours[4 * at + 3]];
      const colour = isProved(at) ? CURVES[layer] : UNDECIDED;
      if (opacity === PALE && below === 255) continue;
      const isOverlap = opacity === PALE && below === PALE;
      colours.set(isOverlap ? colour.map((part, i) => (part + colours[4 * at + i]) / 2) : colour, 4 * at);
      colours[4 * at + 3] = opacity + below;
    }
  }
  return colours;
}
