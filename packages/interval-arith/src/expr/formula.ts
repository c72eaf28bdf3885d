import { areBounds } from "../bare/operand.ts";
import type { Interval } from "../bare/types.ts";
import { empty } from "../bare/value.ts";
import { newDec, tryParse } from "../decorated/index.ts";
import type { DecoratedInterval, Decoration } from "../decorated/types.ts";
import { decorate, operand as decoratedOperand, nai } from "../decorated/value.ts";
import { type Bindings, intervalsOf, lookUp, named, readValue, type Value } from "./bindings.ts";
import { type Column, readColumns } from "./columns/arguments.ts";
import { ColumnRunner } from "./columns/runner.ts";
import { Derivatives } from "./engine/derivatives.ts";
import { Engine } from "./engine/engine.ts";
import { type Arithmetic, evaluateIn } from "./foreign.ts";
import { flagsOf } from "./kernels/lift.ts";
import { CONTINUOUS, CONTINUOUS_AROUND, DEFINED, put, read } from "./kernels/registers.ts";
import type { Program } from "./program/program.ts";

function readDecorated(name: string, value: Value | DecoratedInterval): DecoratedInterval {
  const caller = "evaluateDecorated";
  if ((value as DecoratedInterval | undefined)?.decoration)
    return decoratedOperand(value as DecoratedInterval, caller, name);
  return (typeof value === "string" && tryParse(value)) || newDec(readValue(caller, name, value as Value));
}

function decorationOf(flags: number): Decoration {
  return flags & CONTINUOUS_AROUND ? "com" : flags & CONTINUOUS ? "dac" : flags & DEFINED ? "def" : "trv";
}

/** One reading of an expression's text, and the engines that run it. A listed variable that it lacks need not be bound. */
export class Formula {
  private readonly engine: Engine;
  private readonly axes: readonly number[];
  private derivatives: Derivatives | undefined;
  private runner: ColumnRunner | undefined;
  /** Taken while it is being filled, since a getter in `env` might evaluate this formula too. */
  private spareBox: Float64Array | undefined;

  constructor(private readonly program: Program) {
    this.engine = new Engine(program, "tight");
    this.axes = this.engine.axesOf(0);
  }

  evaluate(env: Bindings<Value>): Interval {
    this.engine.evaluateOne(0, this.boxOf("evaluate", env));
    return this.engine.value(0);
  }

  evaluateDecorated(env: Bindings<Value | DecoratedInterval>): DecoratedInterval {
    const { variables } = this.program;
    const box = new Float64Array(2 * variables.length);
    const inputs: number[] = [];
    let isIll = false;
    for (const axis of this.axes) {
      const { lo, hi, decoration } = readDecorated(
        variables[axis],
        lookUp("evaluateDecorated", env, variables[axis]),
      );
      put(box, 2 * axis, lo, hi);
      inputs[axis] = flagsOf(decoration, true);
      isIll ||= decoration === "ill";
    }
    if (isIll) return nai();
    const flags = this.engine.evaluateDecorated(0, box, inputs);
    return decorate(this.engine.value(0), decorationOf(flags));
  }

  evaluateMany(columns: Bindings<Column>, out?: Float64Array): Float64Array {
    const names = this.axes.map((axis) => this.program.variables[axis]);
    this.runner ??= new ColumnRunner(this.engine);
    return this.runner.run(readColumns(names, columns, out));
  }

  evaluateWith<T>(arithmetic: Arithmetic<T>, env: Bindings<T>): T {
    const inputs = new Array<T>(this.program.variables.length);
    for (const axis of this.axes) inputs[axis] = lookUp("evaluateWith", env, this.program.variables[axis]);
    return evaluateIn(arithmetic, this.program, inputs);
  }

  gradient(env: Bindings<Value>): Record<string, Interval> {
    const { variables } = this.program;
    const box = this.boxOf("gradient", env);
    this.derivatives ??= new Derivatives(this.program, "tight");
    // The engine has read the box by the time it writes the slopes.
    this.derivatives.gradient(0, box, box);
    return named(
      variables,
      variables.map((_, axis) => read(box, 2 * axis)),
    );
  }

  contract(env: Bindings<Value>, target: Value): Record<string, Interval> {
    const { variables } = this.program;
    const result = intervalsOf("contract", env);
    const { lo, hi } = readValue("contract", "target", target);
    const box = this.boxOf("contract", env);
    const isPossible = this.engine.contract(0, box, lo, hi);
    const names = this.axes.map((axis) => variables[axis]);
    return {
      ...result,
      ...named(
        names,
        this.axes.map((axis) => (isPossible ? read(box, 2 * axis) : empty())),
      ),
    };
  }

  private boxOf(caller: string, env: Bindings<Value>): Float64Array {
    const { axes } = this;
    const { variables } = this.program;
    const box = this.spareBox ?? new Float64Array(2 * variables.length);
    this.spareBox = undefined;
    for (let i = 0; i < axes.length; i++) {
      const name = variables[axes[i]];
      const value = lookUp(caller, env, name) as Interval;
      const isPlain = typeof value === "object" && value !== null && areBounds(value.lo, value.hi);
      const { lo, hi } = isPlain ? value : readValue(caller, name, value);
      put(box, 2 * axes[i], lo, hi);
    }
    this.spareBox = box;
    return box;
  }
}
