// Arithmetic on real arrays, eight elements a turn. Arrays are padded, so the last turn may run past the count.

enum Operation {
  Add,
  Subtract,
  Multiply,
  Divide,
  Min,
  Max,
  Negate,
  Sqrt,
  Abs,
}

class Sweep {
  @inline
  static apply(operation: Operation, a: usize, b: usize): v128 {
    const x = v128.load(a);
    if (operation == Operation.Negate) return f64x2.neg(x);
    if (operation == Operation.Sqrt) return f64x2.sqrt(x);
    if (operation == Operation.Abs) return f64x2.abs(x);
    const y = v128.load(b);
    if (operation == Operation.Add) return f64x2.add(x, y);
    if (operation == Operation.Subtract) return f64x2.sub(x, y);
    if (operation == Operation.Multiply) return f64x2.mul(x, y);
    if (operation == Operation.Divide) return f64x2.div(x, y);
    if (operation == Operation.Min) return f64x2.min(x, y);
    return f64x2.max(x, y);
  }

  @inline
  static run(operation: Operation, out: usize, count: i32, a: usize, b: usize): void {
    for (let j: usize = 0; j < <usize>count * 8; j += 64) {
      v128.store(out + j, Sweep.apply(operation, a + j, b + j));
      v128.store(out + j + 16, Sweep.apply(operation, a + j + 16, b + j + 16));
      v128.store(out + j + 32, Sweep.apply(operation, a + j + 32, b + j + 32));
      v128.store(out + j + 48, Sweep.apply(operation, a + j + 48, b + j + 48));
    }
  }
}

export function add(out: usize, count: i32, a: usize, b: usize): void {
  Sweep.run(Operation.Add, out, count, a, b);
}

export function subtract(out: usize, count: i32, a: usize, b: usize): void {
  Sweep.run(Operation.Subtract, out, count, a, b);
}

export function multiply(out: usize, count: i32, a: usize, b: usize): void {
  Sweep.run(Operation.Multiply, out, count, a, b);
}

export function divide(out: usize, count: i32, a: usize, b: usize): void {
  Sweep.run(Operation.Divide, out, count, a, b);
}

export function min(out: usize, count: i32, a: usize, b: usize): void {
  Sweep.run(Operation.Min, out, count, a, b);
}

export function max(out: usize, count: i32, a: usize, b: usize): void {
  Sweep.run(Operation.Max, out, count, a, b);
}

export function negate(out: usize, count: i32, a: usize): void {
  Sweep.run(Operation.Negate, out, count, a, a);
}

export function sqrt(out: usize, count: i32, a: usize): void {
  Sweep.run(Operation.Sqrt, out, count, a, a);
}

export function abs(out: usize, count: i32, a: usize): void {
  Sweep.run(Operation.Abs, out, count, a, a);
}

/** Copies exactly `rows` rows of `width` elements. The pitches are in elements too. */
export function copyBlock(to: usize, toPitch: i32, from: usize, fromPitch: i32, width: i32, rows: i32): void {
  const pairs = <usize>(width & ~1) * 8;
  for (let row = 0; row < rows; row++) {
    for (let j: usize = 0; j < pairs; j += 16) v128.store(to + j, v128.load(from + j));
    if (width & 1) store<f64>(to + pairs, load<f64>(from + pairs));
    to += <usize>toPitch * 8;
    from += <usize>fromPitch * 8;
  }
}
