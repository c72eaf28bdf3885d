/** Whether `call` reaches arbitrary precision, which alone makes a `bigint`. */
export function takesSlowPath(call: () => unknown): boolean {
  const original = globalThis.BigInt;
  let reached = false;
  globalThis.BigInt = Object.setPrototypeOf((value: number): bigint => {
    reached = true;
    return original(value);
  }, original);
  try {
    call();
  } finally {
    globalThis.BigInt = original;
  }
  return reached;
}
