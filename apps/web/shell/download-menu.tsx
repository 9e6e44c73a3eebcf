import { Button, Menu, Modal } from '@mantine/core';
import { IconChevronDown, IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { download } from '../api/download.ts';
import { Refusal } from '../forms/refusal.tsx';

/** `children` gets the function that fetches and saves a path of the API. */
export function DownloadMenu({
  label,
  children,
}: {
  label: string;
  children: (save: (path: string) => void) => ReactNode;
}) {
  const { mutate, isPending, error, reset } = useMutation({ mutationFn: download });
  return (
    <>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <Button
            variant="default"
            size="xs"
            loading={isPending}
            leftSection={<IconDownload size={15} />}
            rightSection={<IconChevronDown size={13} />}
          >
            {label}
          </Button>
        </Menu.Target>
        <Menu.Dropdown mah="80vh" style={{ overflowY: 'auto' }}>
          {children((path) => mutate(path))}
        </Menu.Dropdown>
      </Menu>
      <DownloadFailure error={error} onClose={reset} />
    </>
  );
}

export function DownloadFailure({ error, onClose }: { error: Error | null; onClose: () => void }) {
  const t = useTranslations('exports');
  return (
    <Modal
      opened={error !== null}
      onClose={onClose}
      title={t('failed')}
      closeButtonProps={{ 'aria-label': t('close') }}
    >
      <Refusal error={error} />
    </Modal>
  );
}
