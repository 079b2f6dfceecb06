import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Pairing } from '../../analysis/compare/pairing';
import { pairsSavedElsewhere } from '../../analysis/compare/savedPairs';
import { counted } from '../../model/words';
import { useModel } from '../../store/document';
import type { Question } from '../../store/results/compare';
import { Button, openDialog, Tag } from '../kit';
import { PairsDialog } from './PairsDialog';

interface PairingBarProps {
  readonly question: Question;
  readonly pairing: Pairing;
  /** Controls for the end of the bar. */
  readonly children: ReactNode;
}

export function PairingBar({ question, pairing, children }: PairingBarProps): ReactNode {
  const open = useModel();
  const { paired, onlyOriginal, onlyNew } = pairing;
  const needed = onlyOriginal.length > 0 && onlyNew.length > 0;
  const isSaved = question.original.model === open || question.revised.model === open;
  const inUse = question.pairs.size;
  const advice =
    pairsSavedElsewhere(open, pairing).size > 0
      ? 'Pairs saved for another comparison are not in use: check them first.'
      : 'Pair those that are the same fault under two names.';
  return (
    <div className="toolbar">
      <Button
        variant={needed ? 'primary' : 'plain'}
        icon={Link2}
        onClick={() => openDialog(<PairsDialog question={question} />)}
      >
        Pair events…
      </Button>
      {inUse > 0 && <Tag tone="info">{counted(inUse, isSaved ? 'saved pair' : 'pair')} in use</Tag>}
      <span className="grow muted">
        {counted(paired.size, 'fault is', 'faults are')} in both trees, {onlyOriginal.length} only in the
        original, {onlyNew.length} only in the new one. {needed && advice}
      </span>
      {children}
    </div>
  );
}
