import { Box, Skeleton } from '@mantine/core';
import { useTranslations } from 'use-intl';

/** Keeps the place of a figure that has not come yet. */
export function Awaited({ height }: { height: number }) {
  const t = useTranslations('shell');
  return (
    <Box px="md" pb={27} role="status" aria-label={t('loading')}>
      <Skeleton h={height} />
    </Box>
  );
}
