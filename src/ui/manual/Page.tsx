import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { PICTURES } from 'virtual:manual';
import { addressOf } from './address';
import type { ManualPage } from './types';

export function Page({ page: { id, html, sections } }: { readonly page: ManualPage }): ReactNode {
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // The build made this from the docs, and escaped any HTML in them. No user's text is in it.
    article.current!.innerHTML = html;
    for (const picture of article.current!.querySelectorAll('img'))
      picture.src = PICTURES[picture.dataset.picture!] ?? '';
  }, [html]);
  const parts = sections.filter(({ depth }) => depth === 2);
  return (
    <>
      {parts.length > 1 && (
        <details key={id} className="manual-parts">
          <summary>On this page</summary>
          {parts.map((part) => (
            <a key={part.id} href={addressOf(`${id}#${part.id}`)}>
              {part.title}
            </a>
          ))}
        </details>
      )}
      <article ref={article} />
    </>
  );
}
