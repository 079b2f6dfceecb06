import { useState, type CSSProperties, type ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { Splitter } from '../kit';
import { Guarded } from '../shell/Guarded';
import { ConflictsPane } from './conflicts/ConflictsPane';
import { Introduction } from './Introduction';
import { ResolvePane } from './resolve/ResolvePane';
import { Tables } from './tables/Tables';
import './measures.css';

export function MeasuresView(): ReactNode {
  const isEmpty = useDocument(
    ({ model }) => !(model.measures?.length || model.controls?.length || model.laws?.length),
  );
  const [width, setWidth] = useState(() => Math.round(window.innerWidth * 0.32));
  const [height, setHeight] = useState(() => Math.round(window.innerHeight * 0.42));
  const sizes = { '--findings-width': `${width}px`, '--findings-height': `${height}px` } as CSSProperties;
  if (isEmpty) return <Introduction />;
  return (
    <div className="measures-room">
      <div className="measures-view" style={sizes}>
        <Tables />
        <Splitter
          label="Width of the conflicts"
          pane="right"
          size={width}
          min={340}
          max={1000}
          onResize={setWidth}
        />
        <Splitter
          label="Height of the conflicts"
          pane="below"
          size={height}
          min={140}
          max={800}
          onResize={setHeight}
        />
        <div className="measures-findings">
          <div className="measures-conflicts">
            <Guarded>
              <ConflictsPane />
            </Guarded>
          </div>
          <div className="measures-resolve">
            <Guarded>
              <ResolvePane />
            </Guarded>
          </div>
        </div>
      </div>
    </div>
  );
}
