/** A heading, with the text from there to the next one. */
export interface ManualSection {
  /** As GitHub makes it, so that one link serves both there and here. */
  readonly id: string;
  readonly title: string;
  readonly depth: number;
  readonly text: string;
}

export interface ManualPage {
  /** The name of its file in `docs/`, less `.md`. */
  readonly id: string;
  readonly title: string;
  /** What the README's table says that it covers. */
  readonly covers: string;
  /** Every link within the manual is `#manual/page` or `#manual/page/heading`. */
  readonly html: string;
  readonly sections: readonly ManualSection[];
}
