import { Alert, Anchor, Badge, Button, Group, Stack, Text, Title } from '@mantine/core';
import { IconAlertTriangle, IconCopy } from '@tabler/icons-react';
import Link from 'next/link';
import { useTranslations } from 'use-intl';
import { modelAddress } from '../api/revisions.ts';
import { newStudyAddress } from '../api/studies.ts';
import { MessageText } from '../i18n/message-text.tsx';
import { useProject } from '../projects/use-project.ts';
import { Moment } from '../shell/moment.tsx';
import { ExportMenu } from './export-menu.tsx';
import { StudyControls } from './study-controls.tsx';
import { StudyProgress, StudyStatus } from './study-status.tsx';
import { useStudy } from './use-study.ts';

export function StudyHeader() {
  const t = useTranslations();
  const { study } = useStudy();
  const { can } = useProject(study.projectId);
  const { id, name, status, model, warnings } = study;
  return (
    <Stack gap="xs" data-testid="study-header">
      <Group justify="space-between" gap="xs">
        <Stack gap={2} miw={0}>
          <Group gap="xs">
            <Title order={1} mr={4} style={{ overflowWrap: 'anywhere' }}>
              {name}
            </Title>
            <StudyStatus status={status} />
            {warnings.length > 0 && (
              <Badge color="yellow" c="var(--caution)">
                {t('run.warnings', { count: warnings.length })}
              </Badge>
            )}
          </Group>
          <Text c="dimmed" size="xs" style={{ overflowWrap: 'anywhere' }}>
            {t(`studies.methods.${study.method}`)} ·{' '}
            {model && (
              <>
                <Anchor component={Link} href={modelAddress(model.id, model.revision)} inherit>
                  {t('study.model', { name: model.name, revision: model.revision })}
                </Anchor>
                {' · '}
              </>
            )}
            {study.author.name} · <Moment at={study.createdAt} /> · {t('run.solver', { version: study.solverVersion })}
          </Text>
        </Stack>
        <Group gap="xs">
          {can('run.manage') && <StudyControls />}
          <ExportMenu />
          {can('run.submit') && (
            <Button
              component={Link}
              href={newStudyAddress({ copy: id })}
              variant="default"
              size="xs"
              leftSection={<IconCopy size={15} />}
            >
              {t('study.copy')}
            </Button>
          )}
        </Group>
      </Group>
      {status !== 'completed' && <StudyProgress study={study} />}
      {status === 'running' && study.threads === 0 && (
        <Alert color="orange" icon={<IconAlertTriangle />} title={t('study.noWorker.title')}>
          {t('study.noWorker.text', { version: study.solverVersion })}
        </Alert>
      )}
      {status === 'failed' && (
        <Alert color="red" icon={<IconAlertTriangle />} title={t('study.broke')} style={{ overflowWrap: 'anywhere' }}>
          {study.failure && <MessageText message={study.failure} />}
        </Alert>
      )}
    </Stack>
  );
}
