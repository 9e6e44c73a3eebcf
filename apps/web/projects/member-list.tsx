import { Button, Table } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import type { Role } from '../../../libs/model/roles.ts';
import { invitationsQuery, type Member, membersQuery, projectsQuery, removeMember, setRole } from '../api/projects.ts';
import { ConfirmDialog } from '../forms/confirm-dialog.tsx';
import { Refusal } from '../forms/refusal.tsx';
import { Loaded } from '../shell/loaded.tsx';
import { Panel } from '../shell/panel.tsx';
import { Person } from '../users/person.tsx';
import { RoleSelect } from './role-select.tsx';
import { useProject } from './use-project.ts';

export function MemberList() {
  const t = useTranslations();
  const client = useQueryClient();
  const { project, can } = useProject();
  const members = useQuery(membersQuery(project.id));
  const [leaving, setLeaving] = useState<Member>();

  async function refresh() {
    // The user's own role first: it may no longer allow the other two.
    await client.invalidateQueries(projectsQuery);
    await client.invalidateQueries(membersQuery(project.id));
    await client.invalidateQueries(invitationsQuery(project.id));
  }
  const change = useMutation({
    mutationFn: ({ id, role }: { id: string; role: Role }) => setRole(project.id, id, role),
    onSuccess: refresh,
  });

  const row = (member: Member) => (
    <Table.Tr key={member.id}>
      <Table.Td>
        <Person user={member} />
      </Table.Td>
      {can('project.manage') ? (
        <>
          <Table.Td w={150} px={0}>
            <RoleSelect
              size="xs"
              aria-label={t('members.roleOf', { name: member.name })}
              value={change.isPending && change.variables.id === member.id ? change.variables.role : member.role}
              onChange={(event) => change.mutate({ id: member.id, role: event.currentTarget.value as Role })}
            />
          </Table.Td>
          <Table.Td w={124} ta="right">
            <Button variant="subtle" color="red" size="compact-sm" onClick={() => setLeaving(member)}>
              {t('members.remove.action')}
            </Button>
          </Table.Td>
        </>
      ) : (
        <Table.Td w={120} ta="right">
          {t(`roles.${member.role}.name`)}
        </Table.Td>
      )}
    </Table.Tr>
  );

  return (
    <Panel title={t('members.title')} aside={members.data && t('members.count', { count: members.data.length })}>
      <Refusal error={change.error} mx="md" mb="xs" />
      <Loaded query={members}>
        {(list) => (
          <Table.ScrollContainer minWidth={440} type="native">
            <Table layout="fixed" verticalSpacing={9}>
              <Table.Tbody>{list.map(row)}</Table.Tbody>
            </Table>
          </Table.ScrollContainer>
        )}
      </Loaded>
      {leaving && (
        <ConfirmDialog
          title={t('members.remove.title', { name: leaving.name })}
          text={t('members.remove.text')}
          action={t('members.remove.action')}
          onConfirm={() => removeMember(project.id, leaving.id).then(refresh)}
          onClose={() => setLeaving(undefined)}
        />
      )}
    </Panel>
  );
}
