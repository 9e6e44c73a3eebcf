import { ActionIcon, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { changeUser, issueResetLink, type User, type UserChange } from '../api/accounts.ts';
import { ConfirmDialog } from '../forms/confirm-dialog.tsx';
import { Dialog } from '../forms/dialog.tsx';
import { Refusal } from '../forms/refusal.tsx';
import { SecretDialog } from '../forms/secret-dialog.tsx';

const CHANGES = {
  promote: { admin: true },
  demote: { admin: false },
  disable: { disabled: true },
  enable: { disabled: false },
} satisfies Record<string, UserChange>;

export function UserActions({ user }: { user: User }) {
  const t = useTranslations('users');
  const client = useQueryClient();
  const reset = useMutation({ mutationFn: () => issueResetLink(user.id) });
  const [asked, setAsked] = useState<keyof typeof CHANGES>();
  const offered = user.disabled ? (['enable'] as const) : ([user.admin ? 'demote' : 'promote', 'disable'] as const);

  return (
    <>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <ActionIcon variant="subtle" color="gray" aria-label={t('actions', { name: user.name })}>
            <IconDots size={17} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {!user.disabled && <Menu.Item onClick={() => reset.mutate()}>{t('reset.action')}</Menu.Item>}
          {offered.map((change) => (
            <Menu.Item key={change} color={change === 'disable' ? 'red' : undefined} onClick={() => setAsked(change)}>
              {t(`${change}.action`)}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {asked && (
        <ConfirmDialog
          title={user.name}
          text={t(`${asked}.text`)}
          action={t(`${asked}.action`)}
          harmless={asked === 'enable' || asked === 'promote'}
          // The change may be to the user's own rights, which every page depends on.
          onConfirm={() => changeUser(user.id, CHANGES[asked]).then(() => client.invalidateQueries())}
          onClose={() => setAsked(undefined)}
        />
      )}
      {reset.data && (
        <SecretDialog
          title={t('reset.title')}
          text={t('reset.text', { email: user.email })}
          secret={reset.data.link}
          onClose={reset.reset}
        />
      )}
      {reset.error && (
        <Dialog title={t('reset.title')} onClose={reset.reset}>
          <Refusal error={reset.error} />
        </Dialog>
      )}
    </>
  );
}
