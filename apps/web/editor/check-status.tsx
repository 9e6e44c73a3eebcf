import { Group, Loader, Text } from '@mantine/core';
import { IconAlertCircle, IconCircleCheck } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import { useErrorText } from '../i18n/use-error-text.ts';
import type { Subject } from './model-editor.tsx';

interface Props {
  subject?: Subject;
  check:
    | { valid: true; model: { name: string; size?: number; outline?: { method: string } } }
    | { valid: false; issues: unknown[] }
    | undefined;
  error: Error | null;
}

/** One line on whether the text in the editor can be run. */
export function CheckStatus({ subject = 'editor', check, error }: Props) {
  const t = useTranslations(subject);
  const errorText = useErrorText();
  const fault = (text: string) => ({ icon: <IconAlertCircle size={17} />, colour: 'var(--fail)', text });

  function describe() {
    if (check && !check.valid) return fault(t('faults', { count: check.issues.length }));
    if (error) return fault(errorText(error));
    if (!check) return { icon: <Loader size={14} color="gray" />, colour: 'dimmed', text: t('checking') };
    const { name, size = 1, outline } = check.model;
    return {
      icon: <IconCircleCheck size={17} />,
      colour: 'var(--pass)',
      text: t('valid', { name, size, method: outline?.method ?? '' }),
    };
  }

  const { icon, colour, text } = describe();
  return (
    <Group role="status" gap={8} wrap="nowrap" c={colour} flex={1} miw={0}>
      {icon}
      <Text flex={1} lineClamp={2} lh={1.25} style={{ overflowWrap: 'anywhere' }}>
        {text}
      </Text>
    </Group>
  );
}
