import { operand } from "../bare/operand.ts";
import type { Interval, IntervalLike } from "../bare/types.ts";
import { newDec, pos } from "../decorated/index.ts";
import type { DecoratedInterval } from "../decorated/types.ts";
import { operand as decoratedOperand } from "../decorated/value.ts";
import { EMPTY } from "../index.ts";
import { bareEvaluatorOf, decoratedEvaluatorOf, foreignEvaluatorOf } from "./arithmetics.ts";
import { type Bindings, checkBindings, intervalsOf, lookUp, lookUpInterval, named } from "./bindings.ts";
import { contractTo } from "./contract.ts";
import type { Evaluator } from "./evaluator.ts";
import { gradientOf } from "./gradient.ts";
import type { Arithmetic } from "./operations.ts";
import { parseProgram } from "./parser.ts";
import type { Program } from "./program.ts";

/** A compiled expression. Its methods throw `RangeError` for an unbound variable, and need no `this`. */
export interface Expression {
  /** The text that was compiled. */
  readonly source: string;
  /** The names that must be bound, in order of first appearance. */
  readonly variables: readonly string[];
  /** Encloses the value at every point of `env` where the expression is defined. */
  evaluate(env?: Bindings<IntervalLike>): Interval;
  /** The same, with what was proved on the way. A bare interval in `env` is decorated as by `newDec`. */
  evaluateDecorated(env?: Bindings<IntervalLike | DecoratedInterval>): DecoratedInterval;
  /** Evaluates in another arithmetic, such as `withPrecision(bits)`. Values of `env` reach it as they are. */
  evaluateWith<T>(arithmetic: Arithmetic<T>, env?: Bindings<NoInfer<T>>): T;
  /**
   * Encloses each partial derivative, by variable, wherever no operation is at a kink or a jump. If
   * `evaluateDecorated` gives "com" or "dac", they enclose the slopes between any two points, across kinks too.
   */
  gradient(env?: Bindings<IntervalLike>): Record<string, Interval>;
  /**
   * `env`, narrowed without losing a point at which the value is in `target`. If it finds that there is
   * none, every variable is empty. Other names in `env` pass through, so that calls can be chained.
   */
  contract(env: Bindings<IntervalLike>, target: IntervalLike): Record<string, Interval>;
}

/** A program and its evaluators, which are made on first use. */
interface Prepared {
  readonly program: Program;
  bare?: Evaluator<Interval>;
  decorated?: Evaluator<DecoratedInterval>;
}

const resultOf = <T>(values: readonly T[]): T => values[values.length - 1];

function bareValues(caller: string, prepared: Prepared, env: Bindings<IntervalLike>): Interval[] {
  const inputs = prepared.program.variables.map((name) => lookUpInterval(caller, env, name));
  prepared.bare ??= bareEvaluatorOf(prepared.program);
  return prepared.bare(inputs);
}

function lookUpDecorated(env: Bindings<IntervalLike | DecoratedInterval>, name: string): DecoratedInterval {
  const caller = "evaluateDecorated";
  const value = lookUp(caller, env, name);
  if (typeof value === "object" && value?.decoration) return pos(decoratedOperand(value, caller, name));
  return newDec(operand(value as IntervalLike, `${caller}: ${name}`));
}

/**
 * Reads an expression such as `"x^2 - 0.1*sin(y)"`. Throws `SyntaxError`, with the position, for bad text or
 * an unknown function, and `RangeError` past 100,000 characters, 256 levels of nesting or an exponent of 10^15.
 */
export function compile(source: string): Expression {
  const usual: Prepared = { program: parseProgram("compile", source) };
  const byShadowed = new Map<string, Prepared>();

  // A binding of `e` or `pi` makes it a variable, since to ignore it would give a wrong enclosure.
  function prepare(caller: string, env: Bindings<unknown>): Prepared {
    checkBindings(caller, "env", env);
    const isBound = (name: string): boolean => Object.hasOwn(env, name);
    if (!usual.program.constants.some(isBound)) return usual;
    const key = usual.program.constants.filter(isBound).join();
    const prepared = byShadowed.get(key) ?? { program: parseProgram(caller, source, isBound) };
    byShadowed.set(key, prepared);
    return prepared;
  }

  return {
    source,
    variables: Object.freeze([...usual.program.variables]),
    evaluate: (env = {}) => resultOf(bareValues("evaluate", prepare("evaluate", env), env)),
    evaluateDecorated(env = {}) {
      const prepared = prepare("evaluateDecorated", env);
      const inputs = prepared.program.variables.map((name) => lookUpDecorated(env, name));
      prepared.decorated ??= decoratedEvaluatorOf(prepared.program);
      return resultOf(prepared.decorated(inputs));
    },
    evaluateWith(arithmetic, env = {}) {
      const { program } = prepare("evaluateWith", env);
      const inputs = program.variables.map((name) => lookUp("evaluateWith", env, name));
      return resultOf(foreignEvaluatorOf(program, arithmetic)(inputs));
    },
    gradient(env = {}) {
      const prepared = prepare("gradient", env);
      const { program } = prepared;
      return named(program.variables, gradientOf(program, bareValues("gradient", prepared, env)));
    },
    contract(env, target) {
      const prepared = prepare("contract", env);
      const { program } = prepared;
      const values = bareValues("contract", prepared, env);
      const narrowed = contractTo(program, values, operand(target, "contract: target"));
      const variables = named(program.variables, narrowed ?? program.variables.map(() => EMPTY));
      return { ...intervalsOf("contract", env), ...variables };
    },
  };
}
