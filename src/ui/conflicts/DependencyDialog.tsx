import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { deleteDependency, putDependency } from '../../model/edits/dependencies';
import { dependencyNumber, dependentsOf } from '../../model/graph';
import { captionOf } from '../../model/model';
import { edit, useModel } from '../../store/document';
import { Button, closeDialog, Dialog, TextField } from '../kit';
import { CoveredField, IndependentField } from './fields';

export function DependencyDialog({ name }: { readonly name: string }): ReactNode {
  const model = useModel();
  const dependency = model.dependencies.get(name);
  if (!dependency) return null;
  const describe = (field: 'label' | 'note') => (text: string) =>
    void edit(
      `Change the ${field}`,
      (it) => putDependency(it, { ...dependency, [field]: text || undefined }),
      `dependency ${field} ${name}`,
    );
  const remove = (): void => {
    closeDialog();
    edit('Delete the dependency', (it) => deleteDependency(it, name));
  };
  return (
    <Dialog
      help="conflicts"
      title={`Dependency ${dependencyNumber(model, name)}`}
      description="While the independent event has not occurred, any covered event makes every dependent event true."
      actions={
        <>
          <Button variant="danger" icon={Trash2} onClick={remove}>
            Delete with its dependent events
          </Button>
          <span className="grow" />
          <Button variant="primary" onClick={closeDialog}>
            Done
          </Button>
        </>
      }
    >
      <TextField
        label="Label"
        placeholder={name}
        value={dependency.label ?? ''}
        onChange={describe('label')}
      />
      <IndependentField model={model} dependency={dependency} />
      {dependentsOf(model, name).map((dependent) => (
        <CoveredField
          key={dependent.name}
          model={model}
          dependent={dependent}
          label={`Covered event of “${captionOf(model, dependent.name)}”`}
        />
      ))}
      <TextField label="Note" multiline value={dependency.note ?? ''} onChange={describe('note')} />
    </Dialog>
  );
}
