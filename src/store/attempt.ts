/** For web storage, which throws when it is full. Where site data is blocked, even naming it does. */
export function attempt<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}
