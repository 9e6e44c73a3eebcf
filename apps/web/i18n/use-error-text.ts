import { useTranslations } from 'use-intl';
import { ApiError, isUnreachable } from '../api/client.ts';
import { useResultTexts } from './use-result-texts.ts';

export function useErrorText(): (error: Error) => string {
  const t = useTranslations('errors');
  const texts = useResultTexts();
  return (error) => {
    if (isUnreachable(error)) return t('unreachable');
    if (!(error instanceof ApiError)) return error.message;
    const issues = error.issues.map((issue) => [issue.field, texts.message(issue)].filter(Boolean).join(': '));
    return issues.join('\n') || texts.message(error.said);
  };
}
