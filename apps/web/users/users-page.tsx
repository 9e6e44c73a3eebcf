'use client';
import { Badge, Paper, Stack, Table, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'use-intl';
import { type User, usersQuery } from '../api/accounts.ts';
import { useDay } from '../i18n/use-day.ts';
import { useActor } from '../session/use-actor.ts';
import { Loaded } from '../shell/loaded.tsx';
import { NotAllowed } from '../shell/not-allowed.tsx';
import { PageTitle } from '../shell/page-title.tsx';
import { Person } from './person.tsx';
import { UserActions } from './user-actions.tsx';

export function UsersPage() {
  const t = useTranslations();
  const { admin } = useActor();
  const users = useQuery({ ...usersQuery, enabled: admin });
  if (!admin) return <NotAllowed />;
  return (
    <Stack maw={1100} mx="auto">
      <PageTitle page={t('shell.users')} />
      <div>
        <Title order={1}>{t('shell.users')}</Title>
        <Text c="dimmed">{t('users.text')}</Text>
      </div>
      <Paper withBorder style={{ overflow: 'clip' }}>
        <Loaded query={users}>{(list) => <UserTable users={list} />}</Loaded>
      </Paper>
    </Stack>
  );
}

function UserTable({ users }: { users: User[] }) {
  const t = useTranslations('users');
  const day = useDay();
  return (
    <Table.ScrollContainer minWidth={680} type="native">
      <Table layout="fixed" verticalSpacing={9}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('user')}</Table.Th>
            <Table.Th w={150}>{t('rights')}</Table.Th>
            <Table.Th w={130}>{t('signsIn')}</Table.Th>
            <Table.Th w={130}>{t('since')}</Table.Th>
            <Table.Td w={60} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {users.map((user) => (
            <Table.Tr key={user.id}>
              <Table.Td>
                <Person user={user} />
              </Table.Td>
              <Table.Td c="dimmed">{user.admin ? <Badge>{t('administrator')}</Badge> : t('byProject')}</Table.Td>
              <Table.Td c="dimmed">
                {[user.hasPassword && t('password'), user.hasIdentity && t('identity')].filter(Boolean).join(', ')}
              </Table.Td>
              <Table.Td c="dimmed">{day(user.createdAt)}</Table.Td>
              <Table.Td>
                <UserActions user={user} />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
