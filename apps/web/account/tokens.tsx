import { Box, Button, Group, NativeSelect, Table, Text } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { issueToken, revokeToken, type Token, tokensQuery } from '../api/accounts.ts';
import { ConfirmDialog } from '../forms/confirm-dialog.tsx';
import { NameField } from '../forms/fields.tsx';
import { Form } from '../forms/form.tsx';
import { Refusal } from '../forms/refusal.tsx';
import { SecretDialog } from '../forms/secret-dialog.tsx';
import { useDay } from '../i18n/use-day.ts';
import { Loaded } from '../shell/loaded.tsx';
import { Panel } from '../shell/panel.tsx';

/** 0 stands for no limit. */
const LIVES = [30, 90, 365, 0];

export function Tokens() {
  const t = useTranslations('tokens');
  const client = useQueryClient();
  const tokens = useQuery(tokensQuery);
  const refresh = () => client.invalidateQueries(tokensQuery);
  const issue = useMutation({ mutationFn: issueToken, onSuccess: refresh });
  const [doomed, setDoomed] = useState<Token>();

  return (
    <Panel title={t('title')}>
      <Box px="md" pb="md">
        <Form
          onSubmit={(field, form) =>
            issue.mutate(
              { name: field('name'), days: Number(field('days')) || undefined },
              { onSuccess: () => form.reset() },
            )
          }
        >
          <Text c="dimmed">{t('text')}</Text>
          <Group align="flex-end" gap="xs">
            <NameField label={t('name')} placeholder={t('example')} flex="1 1 200px" />
            <NativeSelect
              name="days"
              label={t('expires')}
              defaultValue="90"
              data={LIVES.map((days) => ({ value: String(days), label: t('life', { days }) }))}
            />
            <Button type="submit" loading={issue.isPending}>
              {t('create')}
            </Button>
          </Group>
          <Refusal error={issue.error} />
        </Form>
      </Box>
      <Loaded query={tokens}>{(list) => list.length > 0 && <TokenTable tokens={list} onRevoke={setDoomed} />}</Loaded>
      {issue.data && (
        <SecretDialog title={t('issued')} text={t('copy')} secret={issue.data.token} onClose={issue.reset} />
      )}
      {doomed && (
        <ConfirmDialog
          title={t('revoke.title', { name: doomed.name })}
          text={t('revoke.text')}
          action={t('revoke.action')}
          onConfirm={() => revokeToken(doomed.id).then(refresh)}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </Panel>
  );
}

function TokenTable({ tokens, onRevoke }: { tokens: Token[]; onRevoke: (token: Token) => void }) {
  const t = useTranslations('tokens');
  const day = useDay();
  return (
    <Table.ScrollContainer minWidth={600} type="native">
      <Table layout="fixed" verticalSpacing={9}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('name')}</Table.Th>
            <Table.Th w={124}>{t('created')}</Table.Th>
            <Table.Th w={124}>{t('lastUsed')}</Table.Th>
            <Table.Th w={124}>{t('expires')}</Table.Th>
            <Table.Td w={112} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {tokens.map((token) => (
            <Table.Tr key={token.id}>
              <Table.Td>
                <Text fw={500} truncate>
                  {token.name}
                </Text>
              </Table.Td>
              {[token.createdAt, token.lastUsedAt, token.expiresAt].map((time, column) => (
                <Table.Td key={column} c="dimmed">
                  {time ? day(time) : t('never')}
                </Table.Td>
              ))}
              <Table.Td ta="right">
                <Button variant="subtle" color="red" size="compact-sm" onClick={() => onRevoke(token)}>
                  {t('revoke.action')}
                </Button>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
