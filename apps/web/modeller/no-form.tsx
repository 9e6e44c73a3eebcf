import { Alert, Button, Skeleton, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'use-intl';
import { LoadError } from '../shell/load-error.tsx';
import { fieldsQuery } from './solver/queries.ts';

/** Stands in the form's place, and says why there is none. */
export function NoForm({ cause, onOpenText }: { cause: 'deck' | 'noKind' | 'unreadable'; onOpenText: () => void }) {
  const t = useTranslations('modeller');
  const { isPending, error, refetch } = useQuery(fieldsQuery);
  if (error) return <LoadError error={error} onRetry={() => void refetch()} />;
  if (isPending) return <Skeleton flex={1} radius={0} />;
  return (
    <Alert color="gray" m="md" mb="auto" title={t(cause)}>
      <Text mb="xs">{t(cause === 'deck' ? 'deckText' : 'kept')}</Text>
      <Button variant="default" size="xs" onClick={onOpenText}>
        {t('openText')}
      </Button>
    </Alert>
  );
}
