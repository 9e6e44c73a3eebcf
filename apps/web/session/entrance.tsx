import { Box, Center, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { PreferencesMenu } from '../preferences/preferences-menu.tsx';
import { Logo } from '../shell/logo.tsx';
import { PageTitle } from '../shell/page-title.tsx';

/** The card of every page that is seen before signing in. */
export function Entrance({ title, lead, children }: { title: string; lead?: ReactNode; children?: ReactNode }) {
  const t = useTranslations('shell');
  return (
    <Center component="main" mih="100dvh" p="md">
      <PageTitle page={title} />
      <Box pos="absolute" top={7} right={16}>
        <PreferencesMenu />
      </Box>
      <Stack w={400} maw="100%" gap="lg">
        <Stack gap={6} align="center">
          <Logo />
          <Text c="dimmed">{t('tagline')}</Text>
        </Stack>
        <Paper withBorder p="xl">
          <Stack>
            <Stack gap={6} style={{ overflowWrap: 'anywhere' }}>
              <Title order={1}>{title}</Title>
              {lead && (
                <Text c="dimmed" lh={1.6}>
                  {lead}
                </Text>
              )}
            </Stack>
            {children}
          </Stack>
        </Paper>
      </Stack>
    </Center>
  );
}
