import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ColumnSelect } from '../column-select.tsx';
import { useStudy } from '../use-study.ts';

/** The fields over a plot. With `axes`, the first two choose that plot's columns. */
export function Choices({ axes, children }: { axes?: 'scatter' | 'map'; children?: ReactNode }) {
  const t = useTranslations('compare');
  const { view, change } = useStudy();
  return (
    <Group gap="xs" px="md" pb="xs" mt={-6} align="flex-end" data-controls>
      {axes &&
        (['xAxis', 'yAxis'] as const).map((name, i) => (
          <ColumnSelect
            key={name}
            label={t(name)}
            value={view[axes][i]}
            onChange={(id) => change({ [axes]: view[axes].with(i, id) })}
          />
        ))}
      {children}
    </Group>
  );
}
