/** Made from `docs/` by `vite.manual.ts`. */
declare module 'virtual:manual' {
  export const PAGES: readonly import('./types').ManualPage[];
  /** The address of each picture, by its `data-picture`. */
  export const PICTURES: Readonly<Record<string, string>>;
}
