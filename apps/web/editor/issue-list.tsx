import { Code, UnstyledButton } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { InputIssue } from '../../../libs/model/input-error.ts';
import { MessageText } from '../i18n/message-text.tsx';
import type { Subject } from './model-editor.tsx';
import classes from './new-run.module.css';

interface Props {
  subject?: Subject;
  issues: InputIssue[];
  onSelect: (issue: InputIssue) => void;
}

export function IssueList({ subject = 'editor', issues, onSelect }: Props) {
  const t = useTranslations();
  const placeOf = ({ file, line }: InputIssue) =>
    file === undefined ? t('editor.line', { line }) : t('studyEditor.lineOf', { file, line });

  return (
    <ul className={classes.issues} aria-label={t(`${subject}.issues`)}>
      {issues.map((issue, i) => (
        <li key={i}>
          <UnstyledButton onClick={() => onSelect(issue)}>
            <b>{placeOf(issue)}</b> {issue.field && <Code>{issue.field}</Code>} <MessageText message={issue} />
          </UnstyledButton>
        </li>
      ))}
    </ul>
  );
}
