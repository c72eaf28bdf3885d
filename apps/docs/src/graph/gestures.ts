import { moved, type Place, type View } from "./view.ts";

const CENTRE: Place = [0.5, 0.5];
const ZOOM_STEP = 1.5;

/** Where each arrow key sends the centre of the picture. */
const PANS: Record<string, Place> = {
  ArrowLeft: [0.6, 0.5],
  ArrowRight: [0.4, 0.5],
  ArrowUp: [0.5, 0.6],
  ArrowDown: [0.5, 0.4],
};
const ZOOMS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

function placeOf({ currentTarget, clientX, clientY }: MouseEvent): Place {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return [(clientX - left) / width, (clientY - top) / height];
}

/** The middle of the first two fingers, or the only one, and how far apart they are. */
function gripOf(fingers: ReadonlyMap<number, Place>): { middle: Place; spread: number } {
  const [[a, b], [c, d] = [a, b]] = fingers.values();
  return { middle: [(a + c) / 2, (b + d) / 2], spread: Math.hypot(a - c, b - d) };
}

/** What a picture can do to its view. */
export interface Gestures {
  zoom(direction: "+" | "-"): void;
  /** For the picture's element, by the name of the event. */
  readonly listeners: Record<string, (event: never) => void>;
}

/** Pans and zooms `view` by dragging, pinching, the wheel and the keyboard. */
export function gesturesOn(view: { value: View | undefined }): Gestures {
  const fingers = new Map<number, Place>();
  const move = (from: Place, to: Place, zoom?: number): void => {
    if (view.value) view.value = moved(view.value, from, to, zoom);
  };
  const release = ({ pointerId }: PointerEvent): boolean => fingers.delete(pointerId);
  const listeners = {
    pointerdown(event: PointerEvent): void {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      fingers.set(event.pointerId, placeOf(event));
    },
    pointermove(event: PointerEvent): void {
      if (!fingers.has(event.pointerId)) return;
      const before = gripOf(fingers);
      const after = gripOf(fingers.set(event.pointerId, placeOf(event)));
      move(
        before.middle,
        after.middle,
        before.spread > 0 && after.spread > 0 ? after.spread / before.spread : 1,
      );
    },
    pointerup: release,
    pointercancel: release,
    wheel(event: WheelEvent): void {
      // Until the picture is clicked, the wheel scrolls the page. A trackpad's pinch comes with Ctrl.
      if (!event.ctrlKey && document.activeElement !== event.currentTarget) return;
      event.preventDefault();
      const pixels = event.deltaMode === 0 ? event.deltaY : 40 * event.deltaY;
      move(placeOf(event), placeOf(event), ZOOM_STEP ** Math.max(-1, Math.min(1, -pixels / 100)));
    },
    keydown(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || !(event.key in PANS || event.key in ZOOMS)) return;
      event.preventDefault();
      move(CENTRE, PANS[event.key] ?? CENTRE, ZOOMS[event.key]);
    },
  };
  return { listeners, zoom: (direction) => move(CENTRE, CENTRE, ZOOMS[direction]) };
}
