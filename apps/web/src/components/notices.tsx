import { useShell, useViewModelState } from '@quoin/bookshop/react';
import { useEffect, type ReactNode } from 'react';

export function Notices(): ReactNode {
  const shell = useShell();
  const { offline, refreshing, notices } = useViewModelState(shell);

  useEffect(() => {
    const refresh = (): void => void shell.refresh();
    const resume = (): void => void (document.hidden || shell.resume());
    addEventListener('online', refresh);
    document.addEventListener('visibilitychange', resume);
    return () => {
      removeEventListener('online', refresh);
      document.removeEventListener('visibilitychange', resume);
    };
  }, [shell]);

  return (
    <div aria-live="polite">
      {offline && (
        <p className="notice">
          You are offline, and seeing what is saved on this device.
          <button className="link" onClick={() => void shell.refresh()}>
            {refreshing ? 'Connecting…' : 'Reconnect'}
          </button>
        </p>
      )}
      {notices.map((notice) => (
        <p className="notice" key={notice}>
          {notice}
          <button className="link" onClick={() => shell.dismiss(notice)}>
            Dismiss
          </button>
        </p>
      ))}
    </div>
  );
}
