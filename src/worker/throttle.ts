/** Passes on at most one progress value in each interval, for callbacks that an engine calls in its inner loop. */
export function throttled<T>(report: (progress: T) => void, milliseconds = 100): (progress: T) => void {
  let last = -Infinity;
  return (progress) => {
    const now = performance.now();
    if (now - last < milliseconds) return;
    last = now;
    report(progress);
  };
}
