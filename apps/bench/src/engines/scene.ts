// Runs on every engine: polygons tumble in a turning drum, in matter-js as it is on npm.
// Prints a JSON line for each scene, with a hash of every body's state after every step.
import Matter from "matter-js";

const { Bodies, Body, Composite, Engine } = Matter;
const STEPS = 900;
const STEP_MILLISECONDS = 1000 / 60;

/** What a scene came to. */
export interface Outcome {
  readonly hash: string;
  /** Where each polygon ended, in pixels. */
  readonly places: readonly Matter.Vector[];
}

function createDrum(): Matter.Body {
  const walls = [0, 1, 2, 3].map((side) => {
    const offset = side < 2 ? 280 : -280;
    return side % 2 ? Bodies.rectangle(offset, 0, 60, 620) : Bodies.rectangle(0, offset, 620, 60);
  });
  return Body.create({ parts: walls, isStatic: true });
}

function createPolygons(): Matter.Body[] {
  return Array.from({ length: 30 }, (_, i) =>
    Bodies.polygon(70 * (i % 6) - 175, 70 * Math.floor(i / 6) - 140, 3 + (i % 5), 18 + (i % 7), {
      angle: i / 3,
      restitution: 0.8,
    }),
  );
}

/** A game's own rule, written with `**`: a magnet at the centre. */
function attract(body: Matter.Body): void {
  const { x, y } = body.position;
  const pull = -30 * body.mass * (x * x + y * y + 2500) ** -1.5;
  Body.applyForce(body, body.position, { x: pull * x, y: pull * y });
}

function play(rule?: (body: Matter.Body) => void): Outcome {
  const engine = Engine.create();
  const drum = createDrum();
  const polygons = createPolygons();
  Composite.add(engine.world, [drum, ...polygons]);
  const state = new Float64Array(3);
  const bytes = new Uint8Array(state.buffer);
  let hash = 0x811c9dc5;
  for (let step = 0; step < STEPS; step++) {
    Body.rotate(drum, 0.02);
    if (rule) polygons.forEach(rule);
    Engine.update(engine, STEP_MILLISECONDS);
    for (const { position, angle } of polygons) {
      state.set([position.x, position.y, angle]);
      for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
    }
  }
  return { hash: (hash >>> 0).toString(16).padStart(8, "0"), places: polygons.map((body) => body.position) };
}

console.log(JSON.stringify(play()));
console.log(JSON.stringify(play(attract)));
