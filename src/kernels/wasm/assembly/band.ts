// Gaussian elimination with partial pivoting. math/banded.ts owns the arrays and describes them.
// `diagonal` is the address of entry (0, 0). A row down is `pitch` bytes on, and a column to the right 8.

/** Smaller numbers count as zero. Left to decay they turn subnormal, which slows arithmetic a hundredfold. */
const NEGLIGIBLE: f64 = 1e-290;
const NEGLIGIBLE_MULTIPLE: f64 = 1e-140;

function entryOf(list: usize, index: i32): i32 {
  return load<i32>(list + ((<usize>index) << 2));
}

function setEntry(list: usize, index: i32, value: i32): void {
  store<i32>(list + ((<usize>index) << 2), value);
}

/** Replaces the entries by their factors, with the diagonal inverted. False if the matrix is singular. */
export function factorBand(
  diagonal: usize,
  pitch: usize,
  size: i32,
  pivots: usize,
  reach: usize,
  depth: usize,
): bool {
  let bottom = 0;
  for (let k = 0, top = diagonal; k < size; k++, top += pitch + 8) {
    bottom = max(max(bottom, k), entryOf(depth, k));
    setEntry(depth, k, bottom);
    let best = k;
    let pivot = load<f64>(top);
    for (let row = k + 1, at = top + pitch; row <= bottom; row++, at += pitch) {
      const candidate = load<f64>(at);
      if (abs(candidate) > abs(pivot)) {
        pivot = candidate;
        best = row;
      }
    }
    setEntry(pivots, k, best);
    const inverse = 1 / pivot;
    if (!isFinite(inverse)) return false;
    const end = entryOf(reach, best);
    if (best != k) {
      const gap = <usize>(best - k) * pitch;
      const ownEnd = entryOf(reach, k);
      for (let at = top + <usize>(8 * (max(end, ownEnd) - k)); at >= top; at -= 8) {
        const held = load<f64>(at);
        store<f64>(at, load<f64>(at + gap));
        store<f64>(at + gap, held);
      }
      setEntry(reach, best, ownEnd);
      setEntry(reach, k, end);
    }
    store<f64>(top, inverse);
    const last = top + <usize>(8 * (end - k));
    for (let row = k + 1, gap = pitch; row <= bottom; row++, gap += pitch) {
      const multiple = load<f64>(top + gap) * inverse;
      if (abs(multiple) < NEGLIGIBLE_MULTIPLE) {
        store<f64>(top + gap, 0);
        continue;
      }
      store<f64>(top + gap, multiple);
      if (entryOf(reach, row) < end) setEntry(reach, row, end);
      for (let at = top + 8; at <= last; at += 8)
        store<f64>(at + gap, load<f64>(at + gap) - multiple * load<f64>(at));
    }
  }
  return true;
}

/** Replaces the right side at `values` by the solution. */
export function solveBand(
  diagonal: usize,
  pitch: usize,
  size: i32,
  pivots: usize,
  reach: usize,
  depth: usize,
  values: usize,
): void {
  let top = diagonal;
  let own = values;
  for (let k = 0; k < size; k++, top += pitch + 8, own += 8) {
    const chosen = values + ((<usize>entryOf(pivots, k)) << 3);
    const value = load<f64>(chosen);
    store<f64>(chosen, load<f64>(own));
    store<f64>(own, value);
    if (abs(value) < NEGLIGIBLE) continue;
    const last = values + ((<usize>entryOf(depth, k)) << 3);
    for (let to = own + 8, at = top + pitch; to <= last; to += 8, at += pitch)
      store<f64>(to, load<f64>(to) - load<f64>(at) * value);
  }
  for (let k = size - 1; k >= 0; k--) {
    top -= pitch + 8;
    own -= 8;
    let sum = load<f64>(own);
    // The newest unknown comes last, so that the rest of the sum need not wait for it.
    for (let offset = 8 * (entryOf(reach, k) - k); offset > 0; offset -= 8)
      sum -= load<f64>(top + offset) * load<f64>(own + offset);
    if (abs(sum) < NEGLIGIBLE) store<f64>(own, 0);
    else store<f64>(own, sum * load<f64>(top));
  }
}
