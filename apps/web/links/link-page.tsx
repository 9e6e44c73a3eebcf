'use client';
import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useSyncExternalStore } from 'react';
import { useTranslations } from 'use-intl';
import { hasStatus } from '../api/client.ts';
import { linkQuery } from '../api/links.ts';
import { Entrance } from '../session/entrance.tsx';
import { Stranded } from '../shell/stranded.tsx';
import { Waiting } from '../shell/waiting.tsx';
import { Invitation } from './invitation.tsx';
import { ResetForm } from './reset-form.tsx';
import { SetupForm } from './setup-form.tsx';

/** A link pasted into an open tab changes the fragment and loads nothing. */
function onFragmentChange(notify: () => void) {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

export function LinkPage() {
  const secret = useSyncExternalStore(
    onFragmentChange,
    () => location.hash.slice(1),
    () => null,
  );
  return secret === null ? <Waiting /> : <OpenedLink key={secret} secret={secret} />;
}

function OpenedLink({ secret }: { secret: string }) {
  const t = useTranslations('links.gone');
  const { data: link, error, refetch } = useQuery(linkQuery(secret));
  if (link?.purpose === 'setup') return <SetupForm secret={secret} />;
  if (link?.purpose === 'reset') return <ResetForm secret={secret} email={link.email} />;
  if (link) return <Invitation secret={secret} link={link} />;
  if (hasStatus(error, 400, 410)) {
    return (
      <Entrance title={t('title')} lead={t('text')}>
        <Button component="a" href="/" variant="default">
          {t('action')}
        </Button>
      </Entrance>
    );
  }
  return error ? <Stranded error={error} onRetry={() => void refetch()} /> : <Waiting />;
}
