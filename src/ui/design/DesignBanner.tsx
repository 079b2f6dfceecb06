import type { ReactNode } from 'react';
import { outdatedWarning } from '../../model/caveats';
import { useDocument } from '../../store/document';
import { CommandButton } from '../commands/CommandButton';
import { Banner } from '../kit';

export function DesignBanner(): ReactNode {
  const warning = useDocument(({ model }) => outdatedWarning(model));
  return (
    warning && (
      <Banner tone="warning" actions={<CommandButton id="derive-again" />}>
        {warning}
      </Banner>
    )
  );
}
