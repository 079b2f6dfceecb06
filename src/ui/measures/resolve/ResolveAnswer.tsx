import type { ReactNode } from 'react';
import { pairKey, type Pair, type Resolution, type Resolved } from '../../../analysis/measures/resolve/types';
import {
  headline,
  mendedTogether,
  NEW_VIOLATION,
  pairText,
  priorityText,
  remainderText,
  resolveCaveats,
} from '../../../analysis/measures/resolve/wording';
import type { Model } from '../../../model/types';
import { spellList } from '../../../model/words';
import { showPair } from '../../../store/results/resolve';
import { Banner, Button, Tag } from '../../kit';

const MOST_MENDED = 5;
const MOST_REMAINING = 100;

interface Props {
  readonly model: Model;
  readonly resolution: Resolution;
}

function Priorities({ model, resolution }: Props): ReactNode {
  const listed = (pairs: readonly Pair[]): string =>
    spellList(
      pairs.map((pair) => pairText(model, pair)),
      MOST_MENDED,
    );
  const together = mendedTogether(resolution);
  return (
    <>
      <ul aria-label="Priorities to add">
        {resolution.priorities.map((it) => (
          <li key={JSON.stringify([it.winner, it.loser])}>
            <strong>{priorityText(model, it)}</strong>
            {it.mends.length > 0 && <div className="muted">mends {listed(it.mends)}</div>}
          </li>
        ))}
      </ul>
      {together.length > 0 && <p className="muted">Together they mend {listed(together)}.</p>}
    </>
  );
}

function Remaining({ model, resolution }: Props): ReactNode {
  const { before, after, fewestViolations } = resolution;
  const old = new Set(before.map(pairKey));
  return (
    <>
      <Banner tone={fewestViolations ? 'error' : 'warning'}>{remainderText(model, resolution)}</Banner>
      <ul aria-label="Violations that remain">
        {after.slice(0, MOST_REMAINING).map((pair) => (
          <li key={pairKey(pair)} className="row">
            <span className="grow">{pairText(model, pair)}</span>
            {old.has(pairKey(pair)) ? (
              <Button
                aria-label={`Show the chain of ${pairText(model, pair)}`}
                onClick={() => showPair(pair)}
              >
                Show the chain
              </Button>
            ) : (
              <Tag tone="warning" title="Its chain can be shown once they are applied.">
                {NEW_VIOLATION}
              </Tag>
            )}
          </li>
        ))}
      </ul>
      {after.length > MOST_REMAINING && (
        <p className="muted">And {after.length - MOST_REMAINING} more, which the check lists.</p>
      )}
    </>
  );
}

export function ResolveAnswer({
  model,
  resolved,
}: {
  readonly model: Model;
  readonly resolved: Resolved;
}): ReactNode {
  const { resolution } = resolved;
  return (
    <>
      {resolution && <p role="status">{headline(resolution)}</p>}
      {/* Before the lists, which can be long: "leave none" must not be read without these. */}
      {resolveCaveats(model, resolved).map((caveat) => (
        <Banner key={caveat} tone="warning">
          {caveat}
        </Banner>
      ))}
      {resolution && resolution.priorities.length > 0 && <Priorities model={model} resolution={resolution} />}
      {resolution && resolution.after.length > 0 && <Remaining model={model} resolution={resolution} />}
    </>
  );
}
