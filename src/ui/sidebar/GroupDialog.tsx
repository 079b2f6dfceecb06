import type { ReactNode } from 'react';
import { groupTrees } from '../../model/edits/trees';
import { namedTreesOf, treeTitle } from '../../model/trees';
import { counted, spellList } from '../../model/words';
import { edit, useModel } from '../../store/document';
import { Dialog, useForm } from '../kit';
import { GroupField } from './GroupField';

const MOST_NAMED = 8;

export function GroupDialog({ tops }: { readonly tops: readonly string[] }): ReactNode {
  const model = useModel();
  const [first = '', ...others] = new Set(tops.map((top) => namedTreesOf(model).get(top)?.group));
  const form = useForm(['group-trees', tops], { group: others.length === 0 ? first : '' });
  const { group } = form.values;
  return (
    <Dialog
      form={form}
      help="plant"
      title={`Group ${counted(tops.length, 'tree')}`}
      description={spellList(
        tops.map((top) => treeTitle(model, top)),
        MOST_NAMED,
      )}
      submit={{
        label: 'Apply',
        run: () => edit('Group trees', (it) => groupTrees(it, new Set(tops), group)),
      }}
    >
      <GroupField value={group} onChange={form.setter('group')} />
    </Dialog>
  );
}
