import { Badge, Group, Table, UnstyledButton } from '@mantine/core';
import { IconChevronRight } from '@tabler/icons-react';
import { queryOptions, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import type { Check, Layout, Outcome, Quantity } from '../../../libs/model/result.ts';
import { MessageText } from '../i18n/message-text.tsx';
import { useNumbers } from '../i18n/use-numbers.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import { UtilisationBar } from '../result/utilisation-bar.tsx';
import { Loaded } from '../shell/loaded.tsx';
import classes from './checks.module.css';
import { AXES, coordinatesOf } from '../../../libs/presentation/check-place.ts';
import { verdictOf } from '../../../libs/presentation/check-verdict.ts';

// The typesetter is fetched when the first check is opened.
const traceQuery = queryOptions({
  queryKey: ['trace-module'],
  queryFn: async () => ({ Trace: (await import('./trace.tsx')).Trace }),
  staleTime: Infinity,
});

const COLOURS = { pass: 'green', fail: 'red', unknown: 'orange' };
/** These say where the check was made. */
const PLACES = [...AXES, 'station'];

export function CheckRows({
  check,
  status,
  stages,
}: {
  check: Check;
  status: Outcome['status'];
  stages: Layout['stages'];
}) {
  const t = useTranslations();
  const texts = useResultTexts();
  const numbers = useNumbers();
  const [open, setOpen] = useState(false);
  const typesetter = useQuery({ ...traceQuery, enabled: open });
  const { member, combination, values, trace, notes } = check;
  const verdict = verdictOf(check, status);
  const write = (quantity: Quantity | null | undefined) => (quantity ? numbers.quantity(quantity) : '—');
  const source = texts.source(check);
  const figures = Object.entries(values)
    .filter(([name]) => !PLACES.includes(name))
    .map(([name, quantity]) => t('checks.figure', { name: texts.name(name), value: write(quantity) }));
  const unconfirmed = trace.filter((line) => line.unconfirmed).length;
  const stage = check.stage === null ? undefined : texts.stage(stages[check.stage]);

  return (
    <Table.Tbody data-check={check.id} className={classes.check}>
      <Table.Tr>
        <Table.Td pl="md">
          {trace.length > 0 ? (
            <UnstyledButton className={classes.name} aria-expanded={open} onClick={() => setOpen(!open)}>
              <IconChevronRight size={14} aria-hidden />
              {texts.check(check.id)}
            </UnstyledButton>
          ) : (
            <span className={classes.name}>{texts.check(check.id)}</span>
          )}
          <div className={classes.source}>{source || t('checks.noCode')}</div>
        </Table.Td>
        <Table.Td>
          <Group>
            <Badge color={COLOURS[verdict]}>{t(`checks.verdicts.${verdict}`)}</Badge>
          </Group>
        </Table.Td>
        <Table.Td>
          {check.utilisation === null ? '—' : <UtilisationBar value={check.utilisation} pass={verdict === 'pass'} />}
        </Table.Td>
        <Table.Td ta="right">{write(check.demand)}</Table.Td>
        <Table.Td ta="right">{write(check.capacity)}</Table.Td>
        <Table.Td className={classes.given}>
          {member ??
            ('y' in values
              ? coordinatesOf(numbers, check).map((text) => <div key={text}>{text}</div>)
              : write(values.x))}
          {member !== undefined && values.x && <small>{t('checks.at', { x: write(values.x) })}</small>}
        </Table.Td>
        <Table.Td className={classes.given}>
          {combination ?? stage ?? '—'}
          {combination !== undefined && <small>{stage}</small>}
        </Table.Td>
      </Table.Tr>
      {figures.length + notes.length + unconfirmed > 0 && (
        <Table.Tr>
          <Table.Td colSpan={7} className={classes.notes}>
            {figures.length > 0 && <div>{figures.join(' · ')}</div>}
            {notes.map((note, i) => (
              <div key={i}>
                <MessageText message={note} />
              </div>
            ))}
            {unconfirmed > 0 && (
              <div className={classes.caution} title={t('trace.unconfirmedHint')}>
                {t('trace.unconfirmedCount', { count: unconfirmed })}
              </div>
            )}
          </Table.Td>
        </Table.Tr>
      )}
      {open && (
        <Table.Tr>
          <Table.Td colSpan={7} p={0}>
            <Loaded query={typesetter}>
              {({ Trace }) => <Trace lines={trace} label={t('trace.title', { check: texts.check(check.id) })} />}
            </Loaded>
          </Table.Td>
        </Table.Tr>
      )}
    </Table.Tbody>
  );
}
