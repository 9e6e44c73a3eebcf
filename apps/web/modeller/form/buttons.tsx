import { ActionIcon, Button } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface IconProps {
  icon: Icon;
  label: string;
  disabled?: boolean;
  'aria-expanded'?: boolean;
  onClick: () => void;
}

export function IconButton({ icon: Picture, label, ...rest }: IconProps) {
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size={26}
      bg={rest.disabled ? 'transparent' : undefined}
      aria-label={label}
      title={label}
      {...rest}
    >
      <Picture size={15} />
    </ActionIcon>
  );
}

interface TextProps {
  icon?: Icon;
  'aria-expanded'?: boolean;
  'aria-label'?: string;
  onClick: () => void;
  children: ReactNode;
}

export function TextButton({ icon: Picture, ...rest }: TextProps) {
  return (
    <Button
      variant="subtle"
      size="compact-xs"
      h={24}
      maw="100%"
      c="var(--accent)"
      leftSection={Picture && <Picture size={13} />}
      styles={{ section: { marginInlineEnd: 4 } }}
      {...rest}
    />
  );
}
