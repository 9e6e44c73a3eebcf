import { Badge } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import type { TraceLine } from '../../../libs/model/result.ts';
import { MessageText } from '../i18n/message-text.tsx';
import { useWords } from '../i18n/use-words.ts';
import classes from './checks.module.css';
import { Formula } from './formula.tsx';

export function Trace({ lines, label }: { lines: TraceLine[]; label: string }) {
  const t = useTranslations();
  const { texts, numbers } = useWords();
  return (
    <div className={classes.trace}>
      <ol aria-label={label}>
        {lines.map(({ label, clause, formula, substituted, result, unconfirmed }, i) => (
          <li key={i} data-unconfirmed={unconfirmed || undefined}>
            <div className={classes.label}>
              <MessageText message={label} />
              {clause && <small>{texts.clause(clause)}</small>}
              {unconfirmed && (
                <Badge
                  color="yellow"
                  c="var(--caution)"
                  leftSection={<IconAlertTriangle size={12} />}
                  title={t('trace.unconfirmedHint')}
                >
                  {t('trace.unconfirmed')}
                </Badge>
              )}
            </div>
            <div className={classes.formula}>
              <Formula tex={texts.formula(formula)} />
              {substituted && <Formula tex={`{}= ${texts.formula(substituted)}`} />}
            </div>
            <b data-result>{numbers.traced(result)}</b>
          </li>
        ))}
      </ol>
      <p>{t('trace.units')}</p>
    </div>
  );
}
