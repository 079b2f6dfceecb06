import { useState, type ReactNode } from 'react';
import { conflictsOf } from '../../../model/measures/found';
import { measureCaption } from '../../../model/measures/overrulings';
import { conflictTitle } from '../../../model/measures/standing';
import { ChoiceList } from '../../check/ChoiceList';
import type { OverviewProps } from './ConflictMatrix';
import { standingIn, StandingMark, STANDINGS } from './StandingMark';

const MOST_NAMED = 8;

/** For more conflicts than a matrix can show. */
export function ConflictList({ model, chosen, onChoose }: OverviewProps): ReactNode {
  const conflicts = conflictsOf(model);
  const [wanted, setWanted] = useState('');
  const places = new Map(model.measures!.map(({ name }) => [name, [] as number[]]));
  conflicts.forEach(({ measures }, at) => measures.forEach(({ name }) => places.get(name)!.push(at)));
  // A filter must not hide the conflict that is being explained.
  const filter = places.get(wanted)?.includes(chosen) ? wanted : '';
  const items = places.get(filter) ?? [...conflicts.keys()];
  return (
    <div className="conflicts-overview conflict-list">
      <select
        className="input"
        aria-label="Show the conflicts of"
        value={filter}
        onChange={({ target: { value } }) => {
          setWanted(value);
          const own = places.get(value);
          if (own && !own.includes(chosen)) onChoose(own[0]!);
        }}
      >
        <option value="">All measures</option>
        {model
          .measures!.filter(({ name }) => places.get(name)!.length > 0)
          .map((measure) => (
            <option key={measure.name} value={measure.name}>
              {measureCaption(model, measure)} ({places.get(measure.name)!.length})
            </option>
          ))}
      </select>
      <ChoiceList
        label="Conflicts found"
        items={items}
        chosen={items.indexOf(chosen)}
        rowHeight={28}
        onChoose={onChoose}
      >
        {(at) => {
          const conflict = conflicts[at]!;
          const more = conflict.measures.length - MOST_NAMED;
          return (
            <>
              <span className="muted numeric conflict-number">{at + 1}</span>
              <span className="conflict-legend" title={conflictTitle(model, conflict)}>
                {conflict.measures.slice(0, MOST_NAMED).map((measure, member) => {
                  const standing = standingIn(model, conflict, member);
                  return (
                    <span key={measure.name}>
                      <StandingMark standing={standing} />
                      <span className="ellipsis">{measureCaption(model, measure)}</span>
                      <span className="visually-hidden">: {STANDINGS[standing].text}. </span>
                    </span>
                  );
                })}
                {more > 0 && <span className="muted">and {more} more</span>}
              </span>
            </>
          );
        }}
      </ChoiceList>
    </div>
  );
}
