import { FileBadge, FileX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  ROLE_TITLES,
  signatoriesOf,
  signOffOf,
  WHAT_A_SIGN_OFF_IS,
  type Signatory,
} from '../../model/control/signOffs';
import { today } from '../../model/date';
import { setDocumentField, signOff, withdrawSignOff } from '../../model/edits/control';
import { SIGN_OFF_ROLES, type Model, type SignOffRole } from '../../model/types';
import { edit, tryEdit } from '../../store/document';
import { Button, Section, TextField } from '../kit';

function Status({ name, standing, status }: Signatory): ReactNode {
  const Icon = standing === 'lapsed' ? FileX : FileBadge;
  return (
    <p data-standing={standing}>
      {standing !== 'unsigned' && <Icon />}
      <span>{name ? `${name}. ${status}.` : `${status}.`}</span>
    </p>
  );
}

function RoleRow({ model, role }: { readonly model: Model; readonly role: SignOffRole }): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const signatories = signatoriesOf(model, role);
  // It stays enabled once it has nothing to do, since a disabled button would lose the focus.
  const isDone = signatories.every(({ standing }) => standing === 'standing');
  const rename = (name: string): void => {
    setRefusal(undefined);
    edit(`Change the ${role}`, (it) => setDocumentField(it, role, name), role);
  };
  const sign = (): void =>
    setRefusal(tryEdit(`Sign off as ${role}`, (it) => (isDone ? it : signOff(it, role, today()))));
  return (
    <div className="control-row role">
      <TextField
        label={ROLE_TITLES[role]}
        placeholder="Name"
        value={model[role] ?? ''}
        error={refusal}
        onChange={rename}
      />
      <div className="sign-off-lines" role="status" aria-label={`Sign-off of the ${role}`}>
        {signatories.map((signatory) => (
          <Status key={signatory.standing} {...signatory} />
        ))}
      </div>
      <Button aria-label={`Sign off as ${role}`} aria-disabled={isDone} onClick={sign}>
        Sign off
      </Button>
      <Button
        variant="quiet"
        aria-label={`Withdraw the ${role}’s sign-off`}
        disabled={!signOffOf(model, role)}
        onClick={() => edit(`Withdraw the ${role}’s sign-off`, (it) => withdrawSignOff(it, role))}
      >
        Withdraw
      </Button>
    </div>
  );
}

export function SignOffList({ model }: { readonly model: Model }): ReactNode {
  return (
    <Section title="Sign-off">
      <p className="field-hint">{WHAT_A_SIGN_OFF_IS}</p>
      {SIGN_OFF_ROLES.map((role) => (
        <RoleRow key={role} model={model} role={role} />
      ))}
    </Section>
  );
}
