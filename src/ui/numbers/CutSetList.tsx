import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, EyeOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { CutSet } from '../../analysis/bdd/types';
import { eventCaption } from '../../analysis/check/wording';
import { isLatentIn, isLatentSet } from '../../analysis/latent/cutSets';
import { LATENT_SET_MEANING } from '../../analysis/latent/wording';
import { isStop } from '../../analysis/numbers/basics';
import { formatShare, hasShares, SHARE_MEANING, shareOf } from '../../analysis/numbers/shares';
import type { CutSetResult, Page, Query, Selection } from '../../analysis/numbers/types';
import { emptyText } from '../../analysis/numbers/wording';
import { probabilityColumn, type NumberFormat } from '../../model/numberColumns';
import type { Model } from '../../model/types';
import { useModel } from '../../store/document';
import { chooseCutSet, useLitSet } from '../../store/results/numbers/cutSets';
import { ChoiceList } from '../check/ChoiceList';
import { CommitField, EmptyState, IconButton, Progress, Tag } from '../kit';
import { PAGE_SIZE, usePage } from './usePage';

const STEP = BigInt(PAGE_SIZE);
/** A set can have thousands of events. */
const MOST_CAPTIONS = 40;

const grouped = (count: bigint): string => count.toLocaleString('en-US');

/** Room for a number's digits and their commas, with `spare` characters more. */
const widthOf = (count: bigint, spare: number): string =>
  `${1.12 * Math.min(18, String(count).length) + spare}ch`;

interface PagerProps {
  readonly offset: bigint;
  readonly count: bigint;
  readonly onChange: (offset: bigint) => void;
}

function Pager({ offset, count, onChange }: PagerProps): ReactNode {
  const [atStart, atEnd] = [offset === 0n, offset + STEP >= count];
  const goTo = (text: string): string | undefined => {
    const digits = text.replace(/[\s,]/g, '');
    if (!/^\d+$/.test(digits) || BigInt(digits) < 1n || BigInt(digits) > count)
      return 'There is no such set.';
    onChange(BigInt(digits) - 1n);
    return undefined;
  };
  return (
    <div className="numbers-pager">
      <IconButton label="First page" icon={ChevronFirst} disabled={atStart} onClick={() => onChange(0n)} />
      <IconButton
        label="Previous page"
        icon={ChevronLeft}
        disabled={atStart}
        onClick={() => onChange(offset > STEP ? offset - STEP : 0n)}
      />
      <div style={{ width: widthOf(count, 2) }}>
        <CommitField label="Go to set" hideLabel value={grouped(offset + 1n)} onCommit={goTo} />
      </div>
      <span className="ellipsis">of {grouped(count)}</span>
      <IconButton
        label="Next page"
        icon={ChevronRight}
        disabled={atEnd}
        onClick={() => onChange(offset + STEP)}
      />
      <IconButton
        label="Last page"
        icon={ChevronLast}
        disabled={atEnd}
        onClick={() => onChange(((count - 1n) / STEP) * STEP)}
      />
    </div>
  );
}

interface SetRowProps {
  readonly model: Model;
  readonly result: CutSetResult;
  readonly set: CutSet;
  readonly rank: bigint;
  readonly format: NumberFormat;
}

function SetRow({ model, result, set, rank, format }: SetRowProps): ReactNode {
  const { events, probability } = set;
  const captions = events.slice(0, MOST_CAPTIONS).map((name) => eventCaption(model, name));
  return (
    <>
      <span className="numbers-rank numeric muted">{grouped(rank)}</span>
      <span className="numbers-order numeric">{events.length}</span>
      <span className="numbers-figure numeric">
        {probability === undefined ? 'unknown' : format(probability)}
      </span>
      {hasShares(result) && (
        <span className="numbers-share numeric">{formatShare(shareOf(set, result))}</span>
      )}
      <span className="numbers-events grow">
        {captions.length === 0 && 'No fault is needed'}
        {captions.map((caption, i) => (
          <span key={i}>
            {caption}
            {isLatentIn(result, events[i]!) && <em className="numbers-latent-mark"> latent</em>}
          </span>
        ))}
        {events.length > captions.length && '…'}
        {isLatentSet(result, set) && (
          <Tag tone="error" icon={EyeOff} title={LATENT_SET_MEANING}>
            Latent set
          </Tag>
        )}
      </span>
    </>
  );
}

interface SetsProps {
  readonly result: CutSetResult;
  readonly page: Page;
  readonly offset: bigint;
}

function Sets({ result, page, offset }: SetsProps): ReactNode {
  const format = probabilityColumn(page.sets.map(({ probability }) => probability));
  const model = useModel();
  const lit = JSON.stringify(useLitSet()?.events);
  return (
    <ChoiceList
      label="Minimal cut sets"
      items={page.sets}
      chosen={page.sets.findIndex(({ events }) => JSON.stringify(events) === lit)}
      rowHeight={26}
      onChoose={({ events }) => chooseCutSet(events)}
    >
      {(set) => (
        <SetRow {...{ model, result, set, format }} rank={offset + BigInt(page.sets.indexOf(set) + 1)} />
      )}
    </ChoiceList>
  );
}

interface CutSetListProps {
  readonly query: Query;
  readonly result: CutSetResult;
  readonly selection: Selection;
}

/** Give it a key of the selection, so that a new one starts at its first page. */
export function CutSetList({ query, result, selection }: CutSetListProps): ReactNode {
  const [offset, setOffset] = useState(0n);
  const { page, cancel } = usePage(query, result, selection, offset);
  // The pager stays, and keeps the focus, while the next page is found.
  const [count, setCount] = useState(0n);
  if (page && !isStop(page) && page.count !== count) setCount(page.count);

  const sets = (): ReactNode => {
    if (!page)
      return (
        <div className="empty numbers-wait">
          <Progress label="Finding the page" onCancel={cancel} />
        </div>
      );
    if (isStop(page)) return <EmptyState title="This page was not found">{page.message}</EmptyState>;
    if (page.count === 0n) return <EmptyState title="No cut sets">{emptyText(result, selection)}</EmptyState>;
    return <Sets key={String(offset)} result={result} page={page} offset={offset} />;
  };
  const rankWidth = { '--rank': widthOf(offset + STEP, 0) } as object;
  return (
    <div className="numbers-list" style={rankWidth}>
      <div className="numbers-head">
        <div className="numbers-titles row grow">
          <span className="numbers-rank numeric">#</span>
          <span className="numbers-order numeric">Order</span>
          <span className="numbers-figure numeric">Probability</span>
          {hasShares(result) && (
            <span className="numbers-share numeric" title={SHARE_MEANING}>
              Share
            </span>
          )}
          <span className="numbers-events grow ellipsis">Events</span>
        </div>
        {count > STEP && <Pager offset={offset} count={count} onChange={setOffset} />}
      </div>
      {sets()}
    </div>
  );
}
