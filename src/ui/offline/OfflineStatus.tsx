import { CloudAlert, CloudCheck, CloudDownload, CloudOff, RefreshCw, type LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../kit';
import { prepareOffline, reloadToUpdate, useOffline, type OfflineState } from './start';
import './offline.css';

const SHOWN: Record<OfflineState['readiness'], { title: string; text: string; icon: LucideIcon }> = {
  ready: {
    title: 'Ready for offline use',
    text: 'The editor, its examples and Z3 are kept in this browser, and work with no network.',
    icon: CloudCheck,
  },
  preparing: {
    title: 'Preparing for offline use',
    text: 'The editor and Z3 are being stored in this browser. You can work meanwhile.',
    icon: CloudDownload,
  },
  failed: {
    title: 'Not ready for offline use',
    text: 'The editor could not be stored in this browser. It needs the network once, and about 40 MB of storage.',
    icon: CloudAlert,
  },
  unsupported: {
    title: 'No offline use here',
    text: 'It needs an address on HTTPS or on this machine, and a browser that allows service workers.',
    icon: CloudOff,
  },
};

export function OfflineStatus(): ReactNode {
  const { readiness, updateWaits } = useOffline();
  const { title, text, icon } = SHOWN[readiness];
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton
          className={updateWaits ? 'offline-update' : 'muted'}
          label={updateWaits ? 'A new version is ready' : title}
          icon={updateWaits ? RefreshCw : icon}
        />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popup offline-popup stack" aria-label="Offline use" sideOffset={4}>
          <div>
            <h2>{title}</h2>
            <p className="muted">{text} Your models never leave this machine.</p>
          </div>
          {readiness === 'failed' && <Button onClick={prepareOffline}>Try again</Button>}
          {updateWaits && (
            <Button variant="primary" onClick={reloadToUpdate}>
              Reload to use the new version
            </Button>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
