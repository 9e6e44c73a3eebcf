import { Alert, type AlertProps } from '@mantine/core';
import { IconAlertOctagon } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import type { Fault } from '../../../libs/audit/fault.ts';
import { useFaultText } from './use-fault-text.ts';

export function FaultAlert({ fault, ...rest }: { fault: Fault } & AlertProps) {
  const t = useTranslations('audit.fault');
  const faultText = useFaultText();
  const ofStoredText = fault.code === 'input-changed' || fault.code === 'outcome-changed';
  return (
    <Alert color="red" icon={<IconAlertOctagon />} title={t(ofStoredText ? 'storedTitle' : 'logTitle')} {...rest}>
      {faultText(fault)} {t(ofStoredText ? 'storedText' : 'logText')}
    </Alert>
  );
}
