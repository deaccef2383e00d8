import { Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { linkOf } from '../state/address';
import { toast } from '../state/toasts';

async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(linkOf());
    toast('The link is copied.');
  } catch {
    toast('The browser did not allow copying. The address bar holds the same link.');
  }
}

export function ShareButton(): ReactNode {
  return (
    <Button kind="primary" className="ml-1 min-h-8!" icon={Share2} onClick={() => void copyLink()}>
      Share
    </Button>
  );
}
