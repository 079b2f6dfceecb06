import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../commands/registry';
import { Button } from '../kit';

export function CheckButton(): ReactNode {
  return (
    <Button variant="primary" icon={ShieldCheck} onClick={() => runCommand('check')}>
      Check single-fault safety
    </Button>
  );
}
