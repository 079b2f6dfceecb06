import { ArrowLeft, List, X } from 'lucide-react';
import { useLayoutEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { PAGES } from 'virtual:manual';
import { IconButton } from '../kit/Button';
import { partsOf, placeAt } from './address';
import { Contents, SearchResults } from './Contents';
import { Page } from './Page';
import { wordsOf } from './search';
import {
  closeManual,
  CONTENTS,
  goBackInManual,
  openManual,
  searchManual,
  useManual,
  type Visit,
} from './state';
import './manual.css';

function markWords(within: HTMLElement, query: string): void {
  const ranges: Range[] = [];
  const words = wordsOf(query).filter(({ length }) => length > 1);
  const texts = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    const text = node.textContent!.toLowerCase();
    for (const word of words)
      for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
        const range = new Range();
        range.setStart(node, at);
        range.setEnd(node, at + word.length);
        ranges.push(range);
      }
  }
  // Older browsers lack this, and show the page unmarked.
  if ('highlights' in CSS) CSS.highlights.set('manual', new Highlight(...ranges));
}

/** Goes to where the reader left off, or else to the heading. Gives what undoes its listening. */
function arrive(body: HTMLElement, visit: Visit): () => void {
  const { heading } = partsOf(visit.place);
  const target = [...body.querySelectorAll<HTMLElement>('[data-heading]')].find(
    ({ dataset }) => dataset.heading === heading,
  );
  const left = visit.scrollTop;
  const scroll = (): void => {
    body.scrollTop = left ?? (target ? target.offsetTop - 10 : 0);
    visit.scrollTop = body.scrollTop;
  };
  scroll();
  if (left === undefined) (target ?? body.querySelector('h2'))?.focus({ preventScroll: true });
  const stop = new AbortController();
  // A picture has no height until it has loaded, and then pushes the heading down.
  body.addEventListener('load', scroll, { capture: true, signal: stop.signal });
  // A link can be followed before the scrolling to it has been told.
  for (const type of ['scroll', 'click'])
    body.addEventListener(type, () => (visit.scrollTop = body.scrollTop), stop);
  return () => stop.abort();
}

export function Manual(): ReactNode {
  const { visit, trail } = useManual();
  const { place, query } = visit;
  const body = useRef<HTMLDivElement>(null);
  const page = PAGES.find(({ id }) => id === partsOf(place).page);
  useLayoutEffect(() => {
    markWords(body.current!, visit.query);
    return arrive(body.current!, visit);
  }, [visit]);

  const onClick = (event: MouseEvent): void => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    const to = placeAt(link?.getAttribute('href') ?? '');
    if (to === undefined || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openManual(to, page ? '' : query);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') closeManual();
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement)
      body.current!.querySelector('a')?.click();
    // A key pressed while reading must not type into, or delete, the selected event.
    if (!event.ctrlKey && !event.metaKey && event.key !== 'F1' && event.key !== 'Tab')
      event.stopPropagation();
  };
  return (
    <div className="manual-frame" onKeyDown={onKeyDown}>
      <div className="toolbar manual-tools">
        <IconButton label="Back" icon={ArrowLeft} disabled={trail.length === 0} onClick={goBackInManual} />
        <IconButton label="Contents" icon={List} onClick={() => openManual(CONTENTS)} />
        <input
          className="input"
          type="search"
          aria-label="Search the manual"
          placeholder="Search the manual"
          value={query}
          onChange={({ target }) => searchManual(target.value)}
        />
        <IconButton label="Close the manual" icon={X} onClick={closeManual} />
      </div>
      <div ref={body} className="manual-body" tabIndex={0} onClick={onClick}>
        {page ? <Page page={page} /> : query.trim() ? <SearchResults query={query} /> : <Contents />}
      </div>
    </div>
  );
}
