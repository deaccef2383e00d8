// Arithmetic on real arrays, element by element. Arrays are padded, so an odd count may touch one element more.

export function add(out: usize, count: i32, a: usize, b: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16)
    v128.store(out + j, f64x2.add(v128.load(a + j), v128.load(b + j)));
}

export function subtract(out: usize, count: i32, a: usize, b: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16)
    v128.store(out + j, f64x2.sub(v128.load(a + j), v128.load(b + j)));
}

export function multiply(out: usize, count: i32, a: usize, b: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16)
    v128.store(out + j, f64x2.mul(v128.load(a + j), v128.load(b + j)));
}

export function divide(out: usize, count: i32, a: usize, b: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16)
    v128.store(out + j, f64x2.div(v128.load(a + j), v128.load(b + j)));
}

export function min(out: usize, count: i32, a: usize, b: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16)
    v128.store(out + j, f64x2.min(v128.load(a + j), v128.load(b + j)));
}

export function max(out: usize, count: i32, a: usize, b: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16)
    v128.store(out + j, f64x2.max(v128.load(a + j), v128.load(b + j)));
}

export function negate(out: usize, count: i32, a: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16) v128.store(out + j, f64x2.neg(v128.load(a + j)));
}

export function sqrt(out: usize, count: i32, a: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16) v128.store(out + j, f64x2.sqrt(v128.load(a + j)));
}

export function abs(out: usize, count: i32, a: usize): void {
  for (let j: usize = 0; j < <usize>count * 8; j += 16) v128.store(out + j, f64x2.abs(v128.load(a + j)));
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
