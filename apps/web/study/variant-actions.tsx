import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { IconGitCommit, IconPlayerPlay } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'use-intl';
import { hasStatus } from '../api/client.ts';
import { runAddress } from '../api/runs.ts';
import { adoptVariant, runVariant } from '../api/studies.ts';
import { Dialog } from '../forms/dialog.tsx';
import { Refusal } from '../forms/refusal.tsx';
import { ChangeTable } from '../models/change-table.tsx';
import { useProject } from '../projects/use-project.ts';
import { useOpenRun } from '../runs/use-open-run.ts';
import { useStudy } from './use-study.ts';

/** Opens a variant as a full run, or saves it as the model's next revision. `first` is the one to stand out. */
export function VariantActions({ index, first }: { index: number; first: 'run' | 'adopt' }) {
  const t = useTranslations();
  const router = useRouter();
  const { study } = useStudy();
  const { can } = useProject(study.projectId);
  const run = useMutation({ mutationFn: () => runVariant(study.id, index), onSuccess: useOpenRun() });
  const adopt = useMutation({
    mutationFn: (base?: number) => adoptVariant(study.id, index, base),
    onSuccess: ({ id }) => router.push(runAddress(id)),
  });
  const conflict = hasStatus(adopt.error, 409) ? adopt.error.conflict : undefined;
  if (!study.model || !can('run.submit')) return null;

  return (
    <Stack gap="xs">
      <Group gap="xs">
        <Button
          size="xs"
          variant={first === 'run' ? 'filled' : 'default'}
          leftSection={<IconPlayerPlay size={15} />}
          loading={run.isPending || run.isSuccess}
          onClick={() => run.mutate()}
        >
          {t('study.variant.run')}
        </Button>
        <Button
          size="xs"
          variant={first === 'adopt' ? 'filled' : 'default'}
          leftSection={<IconGitCommit size={15} />}
          loading={adopt.isPending || adopt.isSuccess}
          title={t('study.variant.adoptHint', { name: study.model.name })}
          onClick={() => adopt.mutate(undefined)}
        >
          {t('study.variant.adopt')}
        </Button>
      </Group>
      <Refusal error={run.error ?? (conflict ? null : adopt.error)} />
      {conflict && (
        <Dialog
          size="lg"
          zIndex={300}
          onClose={adopt.reset}
          withCloseButton={false}
          title={t('study.variant.conflict.title', { author: conflict.head.author.name, number: conflict.head.number })}
        >
          <Stack>
            <Paper withBorder style={{ overflow: 'clip' }}>
              <ChangeTable
                changes={conflict.changes}
                before={t('models.revision', { number: conflict.base })}
                after={t('models.revision', { number: conflict.head.number })}
              />
            </Paper>
            <Text>
              {t('study.variant.conflict.text', { base: study.model.revision, number: conflict.head.number })}
            </Text>
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={adopt.reset}>
                {t('fields.cancel')}
              </Button>
              <Button onClick={() => adopt.mutate(conflict.head.number)}>
                {t('study.variant.conflict.action', { number: conflict.head.number + 1 })}
              </Button>
            </Group>
          </Stack>
        </Dialog>
      )}
    </Stack>
  );
}
