import type { InputIssue } from '../../../../libs/model/input-error.ts';
import { MessageText } from '../../i18n/message-text.tsx';
import classes from './form.module.css';
import { isMissing } from './issues.ts';

interface Props {
  id?: string;
  issues: InputIssue[];
  /** Names the field, where the message does not stand right under it. */
  label?: string;
  /** An empty input shows by itself that it is to be filled in. */
  besideInput?: boolean;
}

export function FieldIssues({ id, issues, label, besideInput }: Props) {
  const shown = besideInput ? issues.filter((issue) => !isMissing(issue)) : issues;
  if (shown.length === 0) return null;
  return (
    <div id={id} className={classes.issues}>
      {shown.map((issue, i) => (
        <div key={i} data-missing={isMissing(issue) || undefined}>
          {label && <b>{label}: </b>}
          <MessageText message={issue} />
        </div>
      ))}
    </div>
  );
}
