import { Anchor, Code, Table } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { Review } from '../../../libs/studies/review/views.ts';
import type { Cause } from '../../../libs/studies/rows.ts';
import { MessageText } from '../i18n/message-text.tsx';
import { Panel } from '../shell/panel.tsx';
import { StateLabel } from './states.tsx';
import { useStudy } from './use-study.ts';

export function CauseText({ cause }: { cause: Cause }) {
  return (
    <>
      {cause.field && <Code>{cause.field}</Code>} <MessageText message={cause} />
    </>
  );
}

export function Causes({ causes }: { causes: Review['causes'] }) {
  const t = useTranslations('study');
  const { change } = useStudy();
  if (causes.length === 0) return null;
  return (
    <Panel title={t('causes.title')} aside={t('causes.aside')}>
      <Table verticalSpacing={6} style={{ borderTop: '1px solid var(--rule)' }}>
        <Table.Tbody>
          {causes.map(({ state, count, example, index }) => (
            <Table.Tr key={index}>
              <Table.Td w={1}>
                <StateLabel state={state} count={count} />
              </Table.Td>
              <Table.Td style={{ overflowWrap: 'anywhere', fontVariantNumeric: 'normal' }}>
                <CauseText cause={example} />
              </Table.Td>
              <Table.Td ta="right" style={{ whiteSpace: 'nowrap' }}>
                <Anchor component="button" size="sm" onClick={() => change({ variant: index })}>
                  {t('variant.title', { index })}
                </Anchor>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}
