import { lazy, Suspense, type ReactNode } from 'react';
import { hasIndex, treeTopsOf, unusedOf } from '../../model/trees';
import { useDocument } from '../../store/document';
import { Segmented, type Choice } from '../kit';
import { Dependencies } from './Dependencies';
import { showList, useLists, type SidebarList } from './lists';
import { Outline } from './Outline';
import './sidebar.css';

const TreeIndex = lazy(() => import('./TreeIndex').then((it) => ({ default: it.TreeIndex })));
const UnusedList = lazy(() => import('./UnusedList').then((it) => ({ default: it.UnusedList })));

/** A model of a few goals and no unused event has just the one list. */
function Lists(): ReactNode {
  const indexed = useDocument(({ model }) => hasIndex(model));
  const unused = useDocument(({ model }) => unusedOf(model).size);
  const treeless = useDocument(({ model }) => treeTopsOf(model).size === 0);
  const chosen = useLists((lists) => lists.chosen);
  const options: Choice<SidebarList>[] = [{ value: 'outline', label: indexed ? 'Outline' : 'Goals' }];
  if (indexed) options.unshift({ value: 'trees', label: 'Trees' });
  if (unused > 0) options.push({ value: 'unused', label: `Unused ${unused.toLocaleString('en-US')}` });
  const { value } = options.find((it) => it.value === chosen) ?? options.at(treeless ? -1 : 0)!;
  return (
    <section className="outline-section">
      {options.length === 1 ? (
        <h2 className="section-title sidebar-title">Goals</h2>
      ) : (
        <div className="sidebar-lists">
          <Segmented label="List" value={value} options={options} onChange={showList} />
        </div>
      )}
      <Suspense>
        {value === 'trees' ? <TreeIndex /> : value === 'unused' ? <UnusedList /> : <Outline />}
      </Suspense>
    </section>
  );
}

export function Sidebar(): ReactNode {
  return (
    <>
      <Lists />
      <Dependencies />
    </>
  );
}
