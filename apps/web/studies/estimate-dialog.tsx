import { Alert, Button, Group, Paper, Stack, Text } from '@mantine/core';
import { IconPlayerPlayFilled } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import { startStudy, type StudyDetail, type StudyEstimate, type StudyFiles } from '../api/studies.ts';
import { Dialog } from '../forms/dialog.tsx';
import { Refusal } from '../forms/refusal.tsx';
import { useSpan } from '../operations/use-span.ts';
import { useProject } from '../projects/use-project.ts';
import { CauseText } from '../study/causes.tsx';
import { Figures } from '../study/figures.tsx';
import { Notes } from '../study/notes.tsx';
import { StateTally, totalOf } from '../study/states.tsx';

interface Props {
  input: StudyFiles;
  estimate: StudyEstimate;
  onStarted: (study: StudyDetail) => void;
  onClose: () => void;
}

export function EstimateDialog({ input, estimate, onStarted, onClose }: Props) {
  const t = useTranslations('studyEditor.start');
  const methods = useTranslations('studies.methods');
  const format = useFormatter();
  const span = useSpan();
  const { project } = useProject();
  // A second press after a lost answer must not start a second study. `randomUUID` is there only under HTTPS.
  const [key] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join('-'));
  const start = useMutation({ mutationFn: () => startStudy(project.id, input, key), onSuccess: onStarted });
  const { name, size, outline, seconds, secondsPerVariant, threads, trials, causes, warnings } = estimate;
  const atMost = outline.method === 'search' || outline.method === 'form';
  const [each, unit] =
    secondsPerVariant < 1 ? [1000 * secondsPerVariant, 'millisecond'] : [secondsPerVariant, 'second'];

  return (
    <Dialog size="lg" onClose={onClose} title={t('title', { name })} withCloseButton={false}>
      <Stack gap="sm">
        <Paper withBorder style={{ overflow: 'clip' }}>
          <Figures
            figures={[
              {
                name: t(atMost ? 'mostVariants' : 'variants'),
                value: format.number(size),
                note: methods(outline.method),
              },
              {
                name: t('time'),
                value: span(Math.max(seconds, 1)),
                note: t('threads', { count: Math.max(threads, 1) }),
              },
              { name: t('each'), value: format.number(each, { style: 'unit', unit, maximumSignificantDigits: 2 }) },
            ]}
          />
        </Paper>
        <Stack gap={4}>
          <Text fw={500}>{t('trials', { count: totalOf(trials) })}</Text>
          <StateTally counts={trials} />
          {causes.map((cause, i) => (
            <Text key={i} size="xs" style={{ overflowWrap: 'anywhere' }}>
              <CauseText cause={cause} />
            </Text>
          ))}
        </Stack>
        <Notes notes={warnings} px={0} py={0} />
        {threads === 0 && <Alert color="orange">{t('noWorker')}</Alert>}
        <Refusal error={start.error} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {t('back')}
          </Button>
          <Button
            data-autofocus
            leftSection={<IconPlayerPlayFilled size={14} />}
            loading={start.isPending || start.isSuccess}
            onClick={() => start.mutate()}
          >
            {t('action')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
