import './resolve.css';
import { ListOrdered } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { conflictsOf } from '../../../model/measures/found';
import { useModel } from '../../../store/document';
import { valueOf } from '../../../store/results/job';
import { applyResolution, cancelResolve, startResolve, useResolve } from '../../../store/results/resolve';
import { whyNot } from '../../../worker/outcome';
import { Banner, Button, Progress } from '../../kit';
import { ResolveAnswer } from './ResolveAnswer';

export function ResolvePane(): ReactNode {
  const model = useModel();
  const { asked, answer } = useResolve();
  const pane = useRef<HTMLElement>(null);
  if (conflictsOf(model).length === 0) return null;
  const current = answer?.stale ? undefined : answer;
  const resolved = valueOf(current);
  const resolution = resolved?.resolution;
  // Each button gives way to the next, and the focus must not fall out of the pane with it.
  const keepingFocus = (act: () => void) => (): void => {
    pane.current?.focus();
    act();
  };
  return (
    <section ref={pane} className="resolve" aria-label="Resolve" tabIndex={-1}>
      <div className="row resolve-bar">
        {!asked && !current && (
          <span className="muted">Finds the fewest priorities that mend the most violations.</span>
        )}
        {asked ? (
          <Progress label={current?.progress ?? 'Starting Z3'} onCancel={keepingFocus(cancelResolve)} />
        ) : resolution?.priorities.length ? (
          <Button variant="primary" onClick={keepingFocus(() => applyResolution(resolution))}>
            Apply{' '}
            {resolution.priorities.length > 1 ? `${resolution.priorities.length} priorities` : 'the priority'}
          </Button>
        ) : null}
        {!asked && !(resolution?.priorities.length && !resolved?.cutShort) && (
          <Button
            variant={resolved ? 'plain' : 'primary'}
            icon={ListOrdered}
            onClick={keepingFocus(startResolve)}
          >
            Resolve
          </Button>
        )}
      </div>
      {current?.outcome && current.outcome.status !== 'done' && (
        <Banner tone={current.outcome.status === 'cancelled' ? 'warning' : 'error'}>
          Resolve did not finish. {whyNot(current.outcome)}
        </Banner>
      )}
      {resolved && <ResolveAnswer model={model} resolved={resolved} />}
    </section>
  );
}
