import { useEffect, useState } from 'react';
import { useStorage } from '../../store/storage/state';

/** What `read` gives, read again whenever storage changes. `read` must keep its identity between renders. */
export function useStored<T>(read: () => Promise<T>): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    let latest = 0;
    const refresh = (): void => {
      const turn = ++latest;
      void read().then((answer) => turn === latest && setValue(answer));
    };
    refresh();
    const stop = useStorage.subscribe(({ revision }, before) => revision !== before.revision && refresh());
    return () => {
      latest++;
      stop();
    };
  }, [read]);
  return value;
}
