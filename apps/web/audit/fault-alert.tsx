import { Alert, type AlertProps } from '@mantine/core';
import { IconAlertOctagon } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import { type Fault, faultMessage } from '../../../libs/audit/fault.ts';
import { MessageText } from '../i18n/message-text.tsx';

export function FaultAlert({ fault, ...rest }: { fault: Fault } & AlertProps) {
  const t = useTranslations('audit.fault');

  const ofStoredText = fault.code === 'input-changed' || fault.code === 'outcome-changed';
  return (
    <Alert color="red" icon={<IconAlertOctagon />} title={t(ofStoredText ? 'storedTitle' : 'logTitle')} {...rest}>
      <MessageText message={faultMessage(fault)} /> {t(ofStoredText ? 'storedText' : 'logText')}
    </Alert>
  );
}
