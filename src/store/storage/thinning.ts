import type { Snapshot } from './layout';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

const LATEST_KEPT = 10;
const MOST_KEPT = 60;
/** Past this many characters in all, only the newest few are kept. */
const BUDGET = 50_000_000;
const FEWEST_KEPT = 3;

/** The automatic snapshots to delete: all but the latest, one an hour for a day, and one a day before that. */
export function surplusOf(snapshots: readonly Snapshot[]): Snapshot[] {
  const automatic = snapshots
    .filter(({ kind }) => kind === 'automatic')
    .sort((a, b) => b.savedAt - a.savedAt);
  const periods = new Set<string>();
  let kept = 0;
  let size = 0;
  return automatic.filter((snapshot) => {
    const span = automatic[0]!.savedAt - snapshot.savedAt < DAY ? HOUR : DAY;
    const period = `${span} ${Math.floor(snapshot.savedAt / span)}`;
    const wanted = kept < LATEST_KEPT || (kept < MOST_KEPT && !periods.has(period));
    if (!wanted || (kept >= FEWEST_KEPT && size + snapshot.size > BUDGET)) return true;
    periods.add(period);
    kept++;
    size += snapshot.size;
    return false;
  });
}
