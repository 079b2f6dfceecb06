import { FileBadge, FileX } from 'lucide-react';
import type { ReactNode } from 'react';
import { allSignatories, NO_SIGNATURE, ROLE_TITLES } from '../../model/control/signOffs';
import { SIGN_OFF_ROLES } from '../../model/types';
import { useModel } from '../../store/document';
import { runCommand } from '../commands/registry';
import { Button } from '../kit';
import './status.css';

/** Stands beside the title of a model that has been signed off, so that the edit which lapses that is noticed. */
export function SignOffStatus(): ReactNode {
  const signatories = allSignatories(useModel());
  const signed = signatories.filter(({ standing }) => standing !== 'unsigned');
  if (signed.length === 0) return null;
  const lapsed = signed.some(({ standing }) => standing === 'lapsed');
  const reworded = signed.some(({ standing }) => standing === 'reworded');
  const text = lapsed
    ? 'Sign-off lapsed'
    : `${signed.length} of ${SIGN_OFF_ROLES.length} signed off${reworded ? ', reworded since' : ''}`;
  const details = signatories.map(
    ({ role, name, status }) => `${ROLE_TITLES[role]} ${name}`.trim() + `. ${status}.`,
  );
  return (
    <Button
      variant="quiet"
      className="sign-off-status"
      data-lapsed={lapsed}
      icon={lapsed ? FileX : FileBadge}
      aria-label={text}
      title={[...details, NO_SIGNATURE].join('\n')}
      onClick={() => runCommand('document-control')}
    >
      <span>{text}</span>
    </Button>
  );
}
