import type { NodeProps } from '@xyflow/react';
import { memo, type ReactNode } from 'react';
import { isLit } from '../../diagram/appearance';
import { BOX_WIDTH } from '../../diagram/geometry';
import { occurrenceMarks } from '../../diagram/occurrenceMarks';
import { counted } from '../../model/words';
import { Marks } from './Marks';
import type { EventFlowNode, NodeData } from './nodes';

/** What a press on a part of a node does. `pointer.ts` listens for all nodes at once. */
export type NodeAction = 'add' | 'fold';

function Action({
  action,
  label,
  className,
  children,
}: {
  readonly action: NodeAction;
  readonly label: string;
  readonly className: string;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      className={className}
      data-action={action}
      aria-label={label}
      title={label}
    >
      {children}
    </button>
  );
}

const Body = memo(function Body({ data }: { readonly data: NodeData }): ReactNode {
  const { domId, name, parent, appearance, description, height, inputs, takesInputs, selected } = data;
  const { cut, fed, tone, symbol, boxHeight } = appearance;
  const leaf = symbol === 'basic' || symbol === 'undeveloped';
  return (
    <div
      id={domId}
      className="event-node"
      role="treeitem"
      aria-label={description}
      aria-level={data.level}
      aria-posinset={data.place}
      aria-setsize={data.siblings}
      aria-expanded={fed || (cut === 'folded' ? false : undefined)}
      aria-selected={selected === 'yes'}
      title={description}
      data-event={name}
      data-parent={parent}
      data-lit={isLit(tone)}
      data-tone={tone}
      data-violations={appearance.violations?.join(' ')}
      data-cut={cut}
      data-selected={selected}
    >
      <div className="event-box" style={{ height: boxHeight }} />
      <svg
        width={BOX_WIDTH}
        height={height}
        viewBox={`${-BOX_WIDTH / 2} 0 ${BOX_WIDTH} ${height}`}
        aria-hidden="true"
      >
        <Marks
          marks={occurrenceMarks(
            cut === 'folded' ? { ...appearance, cut: undefined, fed: true } : appearance,
          )}
        />
      </svg>
      {takesInputs && (
        <Action
          action="add"
          className={leaf ? 'node-button add shy' : 'node-button add'}
          label="Add an input, or drag to connect"
        >
          +
        </Action>
      )}
      {fed && !leaf && (
        <Action action="fold" className="node-button fold shy" label="Fold">
          −
        </Action>
      )}
      {cut === 'folded' && (
        <Action action="fold" className="node-button unfold" label={`Unfold ${counted(inputs, 'input')}`}>
          {counted(inputs, 'input')}
        </Action>
      )}
      {cut === 'tree' && (
        <Action action="fold" className="node-transfer" label={`Open the tree ${appearance.tree}`} />
      )}
      {cut === 'transfer' && (
        <Action action="fold" className="node-transfer" label="Go to where this gate is drawn" />
      )}
    </div>
  );
});

export function EventNode({ data }: NodeProps<EventFlowNode>): ReactNode {
  return <Body data={data} />;
}
