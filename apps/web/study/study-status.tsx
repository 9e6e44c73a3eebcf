import { Badge, Group, Progress, Stack, Text } from '@mantine/core';
import { IconPlayerPauseFilled } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import type { StudySummary } from '../api/studies.ts';
import { useSpan } from '../operations/use-span.ts';
import { StatusBadge } from '../runs/status-badge.tsx';

export function StudyStatus({ status }: { status: StudySummary['status'] }) {
  const t = useTranslations('study');
  if (status !== 'paused') return <StatusBadge status={status} label={t(`statuses.${status}`)} />;
  return (
    <Badge color="gray" leftSection={<IconPlayerPauseFilled size={12} />}>
      {t('statuses.paused')}
    </Badge>
  );
}

export function StudyProgress({ study }: { study: StudySummary }) {
  const t = useTranslations('study.progress');
  const span = useSpan();
  const { status, done, size, secondsLeft, variantsPerSecond: rate, method } = study;
  if (status === 'completed') return <Text c="dimmed">{t('all', { count: done })}</Text>;
  const grows = method === 'search' || method === 'form';
  return (
    <Stack gap={4}>
      <Progress
        value={size > 0 ? (100 * done) / size : 0}
        aria-label={t('label')}
        color={status === 'running' ? undefined : 'gray'}
        size={6}
        transitionDuration={400}
      />
      <Group justify="space-between" gap="0 12px" c="dimmed" fz="xs" style={{ fontVariantNumeric: 'tabular-nums' }}>
        <span>{t(grows ? 'planned' : 'done', { done, size })}</span>
        {status === 'running' && secondsLeft !== null && rate !== null && (
          <span>{t(grows ? 'rate' : 'left', { span: span(Math.max(secondsLeft, 1)), rate })}</span>
        )}
      </Group>
    </Stack>
  );
}
