import { notify } from '../../store/notices';

async function fetchServed(name: string): Promise<File | undefined> {
  const response = await fetch(`opened/${encodeURIComponent(name)}`).catch(() => undefined);
  return response?.ok ? new File([await response.blob()], name) : undefined;
}

/** Opens the file that `faultline serve FILE` offers, and tells whether there was one. */
export async function openServedFile(): Promise<boolean> {
  const url = new URL(location.href);
  const names = url.searchParams.getAll('open');
  if (names.length === 0) return false;
  // A reload should bring back the user's edits, and not the file as it was.
  url.searchParams.delete('open');
  history.replaceState(null, '', url);
  const [{ openFiles }, fetched] = await Promise.all([import('./open'), Promise.all(names.map(fetchServed))]);
  const files = fetched.filter((file) => file !== undefined);
  if (files.length === names.length) return openFiles(files);
  notify(
    'error',
    `${names[fetched.indexOf(undefined)]} is no longer being served. Run faultline serve with it again.`,
  );
  return false;
}
