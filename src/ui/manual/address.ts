/** A place in the manual is written as the docs link to it, less `.md`: `check` or `check#chains`. */
export function partsOf(place: string): { readonly page: string; readonly heading: string | undefined } {
  const [page = '', heading] = place.split('#');
  return { page, heading };
}

const PREFIX = '#manual/';

export function addressOf(place: string): string {
  return PREFIX + place.replace('#', '/');
}

/** Undefined for an address that does not lead into the manual. */
export function placeAt(address: string): string | undefined {
  return address.startsWith(PREFIX) ? address.slice(PREFIX.length).replace('/', '#') : undefined;
}
