export function startLibrary(): void {}

/** Opens the model that was last worked on, and tells whether there was one. */
export async function restoreLastModel(): Promise<boolean> {
  return false;
}
