'use client';
import { Button, EmptyState } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import Link from 'next/link';
import { useTranslations } from 'use-intl';
import { PageTitle } from './page-title.tsx';

export function Missing({ what }: { what: 'page' | 'run' | 'model' | 'study' }) {
  const t = useTranslations('missing');
  return (
    <EmptyState py={96} variant="light" color="gray" icon={<IconMapOff />} title={t(what)} description={t('advice')}>
      <PageTitle page={t(what)} />
      <EmptyState.Actions>
        <Button component={Link} href="/" variant="default">
          {t('back')}
        </Button>
      </EmptyState.Actions>
    </EmptyState>
  );
}
