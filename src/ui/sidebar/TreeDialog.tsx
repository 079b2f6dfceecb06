import { useState, type ReactNode } from 'react';
import { nameTree, suggestedName, unnameTree } from '../../model/edits/trees';
import { hasIndex, namedTreesOf } from '../../model/trees';
import { currentModel, edit, tryEdit, useModel } from '../../store/document';
import { Button, closeDialog, Dialog, TextField, useForm } from '../kit';
import { GroupField } from './GroupField';
import { bringUpList } from './lists';

export function TreeDialog({ top }: { readonly top: string }): ReactNode {
  const model = useModel();
  const tree = namedTreesOf(model).get(top);
  const form = useForm(['name-tree', top], {
    name: suggestedName(model, top),
    label: tree?.label ?? '',
    group: tree?.group ?? '',
  });
  const [error, setError] = useState<string>();
  const run = (): boolean => {
    const refusal = tryEdit(tree ? 'Rename a tree' : 'Name a tree', (it) =>
      nameTree(it, { ...form.values, top }),
    );
    setError(refusal);
    if (!hasIndex(model) && hasIndex(currentModel())) bringUpList('trees');
    return refusal === undefined;
  };
  const unname = (): void => {
    edit('Remove the name of a tree', (it) => unnameTree(it, top));
    form.forget();
    closeDialog();
  };
  return (
    <Dialog
      form={form}
      help="plant"
      title={tree ? 'Rename the tree' : 'Name a tree'}
      description="A named tree is listed under Trees with its verdict, and other trees show it as a transfer. No result changes."
      submit={{ label: 'Apply', run }}
      actions={tree && <Button onClick={unname}>Remove the name</Button>}
    >
      <TextField
        label="Name"
        autoFocus
        error={error}
        value={form.values.name}
        onChange={form.setter('name')}
      />
      <TextField
        label="Label"
        placeholder={model.events.get(top)?.label}
        value={form.values.label}
        onChange={form.setter('label')}
      />
      <GroupField value={form.values.group} onChange={form.setter('group')} />
    </Dialog>
  );
}
