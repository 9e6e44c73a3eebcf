import { Anchor, Box, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'use-intl';
import { type Conclusion, UTILISATION } from '../../../libs/studies/outline.ts';
import { variantQuery } from '../api/studies.ts';
import { Loaded } from '../shell/loaded.tsx';
import { Panel } from '../shell/panel.tsx';
import { Figures } from './figures.tsx';
import { useColumnWords } from './use-column-words.ts';
import { useStudy } from './use-study.ts';
import { VariantActions } from './variant-actions.tsx';

export function SearchResult({ conclusion }: { conclusion: Extract<Conclusion, { type: 'search' }> }) {
  const t = useTranslations('study');
  const { study, change } = useStudy();
  const { best, gridSize } = conclusion;
  const ending = study.status === 'completed' ? conclusion.ending : 'unfinished';
  const { broken, 'not-converged': unconverged } = study.counts;
  return (
    <Panel
      title={t(best === null ? 'search.noWinner' : 'search.winner')}
      aside={
        best !== null && (
          <Anchor component="button" size="xs" onClick={() => change({ variant: best })}>
            {t('variant.title', { index: best })}
          </Anchor>
        )
      }
    >
      {best !== null && <Winner index={best} />}
      <Group justify="space-between" px="md" py="xs" gap="xs">
        <Text flex="1 1 380px">
          {t(`search.${best === null ? 'unfound' : 'found'}.${ending}`)}{' '}
          {t('search.effort', { done: study.done, size: gridSize })}{' '}
          {broken + unconverged > 0 && t('search.unsolved', { count: broken + unconverged })}
        </Text>
        {best !== null && <VariantActions index={best} first="adopt" />}
      </Group>
    </Panel>
  );
}

function Winner({ index }: { index: number }) {
  const words = useColumnWords();
  const { study } = useStudy();
  const { columns, objective } = study.outline;
  const shown = [
    ...columns.filter(({ id }) => id === objective),
    ...columns.filter(({ id, role }) => id !== objective && (role === 'factor' || id === UTILISATION)),
  ];
  return (
    <Box style={{ borderTop: '1px solid var(--rule)' }}>
      <Loaded query={useQuery(variantQuery(study.id, index))}>
        {({ values }) => (
          <Figures
            figures={shown.map((column) => ({
              name: words.name(column),
              value: words.quantity(column, values[columns.indexOf(column)]),
            }))}
          />
        )}
      </Loaded>
    </Box>
  );
}
