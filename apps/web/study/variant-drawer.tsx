import { Checkbox, Drawer, Group, Paper, Stack, Table, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'use-intl';
import type { VariantDetail } from '../../api/studies/studies.dto.ts';
import { variantQuery } from '../api/studies.ts';
import { useFocusReturn } from '../forms/use-focus-return.ts';
import { SourceText } from '../models/source-text.tsx';
import { Loaded } from '../shell/loaded.tsx';
import { CauseText } from './causes.tsx';
import { useTick } from './compare-buttons.tsx';
import { StateLabel } from './states.tsx';
import { useColumnWords } from './use-column-words.ts';
import { useStudy } from './use-study.ts';
import { VariantActions } from './variant-actions.tsx';

export function VariantDrawer({ index }: { index: number }) {
  const t = useTranslations('study');
  const { study, change } = useStudy();
  useFocusReturn();
  return (
    <Drawer
      opened
      position="right"
      size={560}
      title={t('variant.title', { index })}
      styles={{ title: { fontWeight: 600 } }}
      overlayProps={{ backgroundOpacity: 0.25 }}
      closeButtonProps={{ 'aria-label': t('controls.close') }}
      onClose={() => change({ variant: undefined })}
    >
      <Loaded query={useQuery(variantQuery(study.id, index))}>{(variant) => <Details variant={variant} />}</Loaded>
    </Drawer>
  );
}

function Details({ variant }: { variant: VariantDetail }) {
  const t = useTranslations('study.variant');
  const words = useColumnWords();
  const { columns } = useStudy().study.outline;
  const tick = useTick(variant);
  const { index, state, values, cause, source } = variant;
  return (
    <Stack gap="sm" style={{ overflowWrap: 'anywhere' }}>
      <Group justify="space-between" fw={500}>
        <StateLabel state={state} />
        {tick && <Checkbox size="xs" label={t('tick')} {...tick} />}
      </Group>
      {cause && (
        <Text>
          <CauseText cause={cause} />
        </Text>
      )}
      {state !== 'invalid' && <VariantActions index={index} first="run" />}
      <Table verticalSpacing={4} horizontalSpacing={0}>
        <Table.Tbody>
          {columns.map((column, i) => (
            <Table.Tr key={i}>
              <Table.Td c="dimmed">{words.name(column)}</Table.Td>
              <Table.Td ta="right" fw={500}>
                {words.quantity(column, values[i])}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {source !== null && (
        <Paper withBorder style={{ overflow: 'clip', borderTop: 0 }}>
          <SourceText text={source} />
        </Paper>
      )}
    </Stack>
  );
}
