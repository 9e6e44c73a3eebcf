import { Alert, Button, Group, Stack, Text, Textarea } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import type { RecordOf } from '../../../libs/audit/record.ts';
import { auditKey, type ReviewAction, takeReviewStep } from '../api/audit.ts';
import { Dialog } from '../forms/dialog.tsx';
import { useErrorText } from '../i18n/use-error-text.ts';

const MAX_REASON = 2000;
const COLOURS = { submit: 'blue', approve: 'green.9', reject: 'red.9' };

interface Props {
  action: ReviewAction;
  record: RecordOf<'run'>;
  hash: string;
  onClose: () => void;
}

export function ReviewDialog({ action, record, hash, onClose }: Props) {
  const t = useTranslations('audit.dialog');
  const errorText = useErrorText();
  const client = useQueryClient();
  const [reason, setReason] = useState('');
  const step = useMutation({
    mutationFn: () => takeReviewStep(record.run, action, { reason, subject: hash }),
    onSettled: () => client.invalidateQueries({ queryKey: auditKey }),
  });
  return (
    <Dialog onClose={onClose} title={t(`${action}.title`)} closeButtonProps={{ 'aria-label': t('close') }}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          step.mutate(undefined, { onSuccess: onClose });
        }}
      >
        <Stack gap="sm">
          <Text c="dimmed">{t(`${action}.text`, { seq: record.seq, revision: record.revision })}</Text>
          {action !== 'reject' && record.verdict !== 'passed' && (
            <Alert color="orange">{t(record.verdict === 'failed' ? 'failed' : 'unchecked')}</Alert>
          )}
          <Textarea
            data-autofocus
            label={t(`${action}.label`)}
            rows={4}
            maxLength={MAX_REASON}
            value={reason}
            onChange={(event) => setReason(event.currentTarget.value)}
          />
          {step.error && <Alert color="red">{errorText(step.error)}</Alert>}
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              {t('cancel')}
            </Button>
            <Button
              type="submit"
              color={COLOURS[action]}
              loading={step.isPending}
              disabled={action !== 'submit' && reason.trim() === ''}
            >
              {t(`${action}.confirm`)}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}
