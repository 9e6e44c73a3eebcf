import { Alert, Code, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import type { RunDetail } from '../api/runs.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';

const COLOURS = { 'not-converged': 'orange', cancelled: 'gray', failed: 'red' };

/** Says, above everything else, that a run stopped short and its last step is not a capacity. */
export function RunNotice({ run: { status, failure } }: { run: RunDetail }) {
  const t = useTranslations('run.notice');
  const texts = useResultTexts();
  if (status === 'queued' || status === 'running' || status === 'completed') return null;
  return (
    <Alert
      color={COLOURS[status]}
      icon={<IconAlertTriangle />}
      title={t(`${status}.title`)}
      bd={`1px solid ${COLOURS[status]}.6`}
    >
      <Text>{t(`${status}.text`)}</Text>
      {failure !== null && (
        <Code block mt="xs" style={{ whiteSpace: 'pre-wrap' }}>
          {texts.message(failure)}
        </Code>
      )}
    </Alert>
  );
}
