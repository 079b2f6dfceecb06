import type { ReactNode } from 'react';
import { PAGES } from 'virtual:manual';
import { counted } from '../../model/words';
import { addressOf } from './address';
import { search } from './search';

function Entry({
  place,
  title,
  children,
}: {
  readonly place: string;
  readonly title: string;
  readonly children: string;
}): ReactNode {
  return (
    <li>
      <a href={addressOf(place)}>
        <strong>{title}</strong>
        <span className="muted">{children}</span>
      </a>
    </li>
  );
}

export function Contents(): ReactNode {
  return (
    <nav aria-label="Contents">
      <h2 tabIndex={-1}>Contents</h2>
      <ul className="manual-entries">
        {PAGES.map(({ id, title, covers }) => (
          <Entry key={id} place={id} title={title}>
            {covers}
          </Entry>
        ))}
      </ul>
    </nav>
  );
}

export function SearchResults({ query }: { readonly query: string }): ReactNode {
  const found = search(PAGES, query);
  return (
    <nav aria-label="Search results">
      <p className="muted" role="status">
        {found.length > 0 ? counted(found.length, 'section') : 'No section holds all of these words.'}
      </p>
      <ul className="manual-entries">
        {found.map(({ place, page, title, excerpt }) => (
          <Entry key={place} place={place} title={page === title ? title : `${page} › ${title}`}>
            {excerpt}
          </Entry>
        ))}
      </ul>
    </nav>
  );
}
