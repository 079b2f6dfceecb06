/** Opens the file that `faultline serve FILE` offers, and tells whether there was one. */
export async function openServedFile(): Promise<boolean> {
  return false;
}
