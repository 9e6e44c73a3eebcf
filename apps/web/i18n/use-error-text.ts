import { useTranslations } from 'use-intl';
import { isUnreachable } from '../api/client.ts';

export function useErrorText(): (error: Error) => string {
  const t = useTranslations('errors');
  return (error) => (isUnreachable(error) ? t('unreachable') : error.message);
}
