import { useTranslations } from 'use-intl';
import type { Fault } from '../../../libs/audit/fault.ts';

export function useFaultText(): (fault: Fault) => string {
  const t = useTranslations('audit.faults');
  return ({ code, seq }) => t(code, { seq: String(seq) });
}
