import { History, Network, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Goal } from '../../analysis/bdd/types';
import { caveatsOf, outdatedWarning } from '../../model/caveats';
import { goalsOf } from '../../model/graph';
import type { SideName } from '../../model/revision/types';
import { SIDE_TITLES } from '../../model/revision/wording';
import { useModel } from '../../store/document';
import { takeSideFrom, useCompare, type OtherModel } from '../../store/results/compare';
import { EmptyState, EventPicker, IconButton, openDialog, Warnings } from '../kit';
import { FileButton } from './FileButton';
import { RevisionDialog } from './RevisionDialog';

interface SidePaneProps {
  readonly side: SideName;
  readonly goal: Goal | undefined;
  /** What is shown of the goal, once there is one. */
  readonly children: ReactNode;
}

export function SidePane({ side, goal, children }: SidePaneProps): ReactNode {
  const { file } = useCompare((state) => state[side]);
  const open = useModel();
  const model = file?.model ?? open;
  const title = SIDE_TITLES[side];
  const tree = `the ${title.toLowerCase()} tree`;
  const take = (other?: OtherModel): void => takeSideFrom(side, other);
  // The view has a banner of its own for the open model's being older than its design.
  const caveats = caveatsOf(model).filter((caveat) => file || (goal && caveat !== outdatedWarning(model)));
  return (
    <section className="compare-side" aria-label={`${title} tree`}>
      <div className="toolbar">
        <h2>{title}</h2>
        <EventPicker
          className="grow"
          label={`${title} goal`}
          hideLabel
          placeholder="Choose a goal or a gate…"
          model={model}
          value={goal?.top}
          first={goalsOf(model)}
          filter={({ kind }) => kind === 'gate'}
          onChange={(top) => useCompare.setState({ [side]: { file, top } })}
        />
        <FileButton title={file?.name ?? 'Take this tree from another file'} onRead={take}>
          <span className="compare-file ellipsis">{file?.name ?? 'From a file…'}</span>
        </FileButton>
        <IconButton
          label="From a snapshot…"
          icon={History}
          onClick={() => openDialog(<RevisionDialog title={`Choose ${tree}`} onChoose={take} />)}
        />
        {file && <IconButton label="Use the open model" icon={X} onClick={() => take()} />}
      </div>
      <Warnings label={`Warnings about ${tree}`} warnings={caveats} />
      {goal ? (
        children
      ) : (
        <EmptyState icon={Network} title={`Choose ${tree}`}>
          Take a goal of this model, such as one derived from its design, or one from a file or a snapshot.
        </EmptyState>
      )}
    </section>
  );
}
