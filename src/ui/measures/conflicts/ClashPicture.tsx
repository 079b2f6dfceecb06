import { useId, useRef, useState, type ReactNode } from 'react';
import { findClashes } from '../../../api/measures/clashes';
import { clashChart } from '../../../diagram/charts';
import type { Clash } from '../../../model/measures/clash';
import { conflictsOf, foundIn } from '../../../model/measures/found';
import { clashText } from '../../../model/measures/words';
import type { Model } from '../../../model/types';
import { createJob, valueOf } from '../../../store/results/job';
import { rewarmAfter, SOLVER_GRACE_MILLISECONDS, solverQueue } from '../../../store/results/queues';
import { useDrawing, useRoom } from '../../kit/drawing';
import { FOLLOWS_A_VIEW, useJob } from '../../kit/useJob';

interface Question {
  readonly model: Model;
  /** A place among the model's conflicts. */
  readonly at: number;
}

const WIDTHS = { least: 260, most: 620 };

const job = createJob<Question & { readonly asker: string }, Clash[][]>({
  ...FOLLOWS_A_VIEW,
  run: ({ model, at }, { signal }) =>
    rewarmAfter(signal, findClashes(model, [foundIn(model)!.conflicts[at]!], { queue: solverQueue, signal })),
  graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
});

function Drawing({ svg }: { readonly svg: string }): ReactNode {
  const paper = useRef<HTMLDivElement>(null);
  useDrawing(paper, svg);
  return <div ref={paper} />;
}

/** The pictures of a conflict, or its words until there are any. Other measures need another instance. */
export function ClashPicture({ model, at }: Question): ReactNode {
  // A new label or priority leaves the found conflicts, and so the ranges, as they are.
  const [question, setQuestion] = useState({ model, at, asker: useId() });
  const isAsked = question.at === at && foundIn(question.model) === foundIn(model);
  if (!isAsked) setQuestion({ ...question, model, at });
  const { current } = useJob(job, question);
  const answer = job.useStore((state) =>
    state.answer?.question.asker === question.asker ? state.answer : undefined,
  );
  const frame = useRef<HTMLDivElement>(null);
  const width = Math.min(Math.max(useRoom(frame).width, WIDTHS.least), WIDTHS.most);

  // While a demand is typed, the last picture stays, dimmed.
  const drawn = current && isAsked ? { model, at } : answer?.question;
  const charts = drawn
    ? (valueOf(answer)?.[0] ?? []).map((clash) =>
        clashChart(drawn.model, conflictsOf(drawn.model)[drawn.at]!, clash, width),
      )
    : [];
  return (
    <div
      ref={frame}
      className="clash-picture themed-chart"
      data-stale={!current && charts.length > 0}
      aria-busy={!current}
    >
      {charts.map(({ svg }, i) => (
        <Drawing key={i} svg={svg} />
      ))}
      {charts.length === 0 && (
        <p>
          What clashes: <code>{clashText(model, conflictsOf(model)[at]!)}</code>
        </p>
      )}
    </div>
  );
}
