/** Calls `draw` with the latest value, at most once in `ms` milliseconds. */
export function throttled<T>(draw: (value: T) => void, ms: number): { call(value: T): void; cancel(): void } {
  let [last, timer]: [number, ReturnType<typeof setTimeout>?] = [-Infinity];
  const call = (value: T): void => {
    clearTimeout(timer);
    const wait = last + ms - performance.now();
    if (wait > 0) timer = setTimeout(() => call(value), wait);
    else {
      last = performance.now();
      draw(value);
    }
  };
  return { call, cancel: () => clearTimeout(timer) };
}
