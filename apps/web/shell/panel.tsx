import { Box, Group, Paper, Title } from '@mantine/core';
import { createContext, type ReactNode, useId, useMemo, useState } from 'react';
import classes from './panel.module.css';

interface Props {
  title: string;
  /** At the far end of the title's line. */
  aside?: ReactNode;
  children: ReactNode;
}

/** `corner` is the end of the heading, where a chart in the panel puts its menu. */
export const PanelContext = createContext<{ title: string; corner: HTMLElement | null }>({ title: '', corner: null });

export function Panel({ title, aside, children }: Props) {
  const id = useId();
  const [corner, setCorner] = useState<HTMLElement | null>(null);
  const context = useMemo(() => ({ title, corner }), [title, corner]);
  return (
    <Paper
      component="section"
      aria-labelledby={id}
      withBorder
      miw={0}
      display="flex"
      style={{ flexDirection: 'column', overflow: 'clip' }}
    >
      <Group gap={0} px="md" py={6} mih={42} wrap="nowrap" align="flex-start" data-controls>
        <Group justify="space-between" gap="2px 10px" flex={1} miw={0} mih={30}>
          <Title order={2} id={id}>
            {title}
          </Title>
          <Box c="dimmed" fz="xs" maw="100%">
            {aside}
          </Box>
        </Group>
        <div ref={setCorner} className={classes.corner} />
      </Group>
      <PanelContext value={context}>{children}</PanelContext>
    </Paper>
  );
}
