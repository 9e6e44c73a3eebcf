import { Alert } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { InputIssue } from '../../../../libs/model/input-error.ts';
import { MessageText } from '../../i18n/message-text.tsx';

const MOST = 8;

/** The faults of a file that is being brought in. */
export function IssueLines({ issues }: { issues: InputIssue[] | undefined }) {
  const t = useTranslations('editor');
  if (!issues?.length) return null;
  return (
    <Alert color="red" py={6}>
      {issues.slice(0, MOST).map((issue, i) => (
        <div key={i} style={{ overflowWrap: 'anywhere' }}>
          <b>
            {[issue.file, issue.line > 1 && t('line', { line: issue.line }), issue.field].filter(Boolean).join(' · ')}
          </b>{' '}
          <MessageText message={issue} />
        </div>
      ))}
    </Alert>
  );
}
