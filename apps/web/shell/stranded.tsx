import { Button } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useTranslations } from 'use-intl';
import { UnreachableError } from '../api/client.ts';
import { Refusal } from '../forms/refusal.tsx';
import { Entrance } from '../session/entrance.tsx';

const RETRY_MS = 5000;

/** Fills the window when not even the frame can be shown. No event stream tells of the server's return, so it asks. */
export function Stranded({ error, onRetry }: { error: Error; onRetry: () => void }) {
  const t = useTranslations();
  useInterval(onRetry, RETRY_MS, { autoInvoke: true });
  return (
    <Entrance title={t(error instanceof UnreachableError ? 'shell.offlineTitle' : 'errors.title')}>
      <Refusal error={error} />
      <Button variant="default" onClick={onRetry}>
        {t('errors.retry')}
      </Button>
    </Entrance>
  );
}
