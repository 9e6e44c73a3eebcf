import { ActionIcon, Alert, Group, Tooltip, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconMoon, IconPlugConnectedX, IconSun } from '@tabler/icons-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { allows } from '../../../libs/model/roles.ts';
import { useLiveRuns } from '../api/use-live-runs.ts';
import { ProjectSwitcher } from '../projects/project-switcher.tsx';
import { ProjectContext } from '../projects/use-project.ts';
import { UserMenu } from '../session/user-menu.tsx';
import classes from './frame.module.css';
import { Logo } from './logo.tsx';

const SECTIONS = [
  { href: '/', label: 'runs' },
  { href: '/models/', label: 'models' },
  { href: '/studies/', label: 'studies' },
  { href: '/reviews/', label: 'reviews' },
  { href: '/new/', label: 'newRun' },
  { href: '/compare/', label: 'compare' },
] as const;

export function Frame({ children }: { children: ReactNode }) {
  const t = useTranslations('shell');
  const path = usePathname();
  const role = use(ProjectContext).current?.role;
  const sections = SECTIONS.filter(({ href }) => role && allows(role, href === '/new/' ? 'run.submit' : 'read'));
  const connection = useLiveRuns();
  const { setColorScheme } = useMantineColorScheme();
  const otherScheme = useComputedColorScheme() === 'dark' ? 'light' : 'dark';

  return (
    <>
      <header className={classes.header}>
        <div className={classes.bar}>
          <Link href="/" className={classes.home}>
            <Logo />
          </Link>
          <ProjectSwitcher />
          <nav className={classes.sections}>
            {sections.map(({ href, label }) => (
              <Link key={href} href={href} aria-current={path === href ? 'page' : undefined}>
                {t(label)}
              </Link>
            ))}
          </nav>
          <Group gap={6} wrap="nowrap">
            <span role="status" className={classes.connection} data-state={connection}>
              {t(`connection.${connection}`)}
            </span>
            <HeaderButton label={t(`scheme.${otherScheme}`)} onClick={() => setColorScheme(otherScheme)}>
              {otherScheme === 'dark' ? <IconMoon size={17} /> : <IconSun size={17} />}
            </HeaderButton>
            <UserMenu />
          </Group>
        </div>
      </header>
      <main className={classes.main}>
        {connection === 'offline' && (
          <Alert color="orange" icon={<IconPlugConnectedX />} title={t('offlineTitle')} mb="md">
            {t('offline')}
          </Alert>
        )}
        {children}
      </main>
    </>
  );
}

function HeaderButton({ label, onClick, children }: { label: string; onClick: () => void; children: ReactNode }) {
  return (
    <Tooltip label={label}>
      <ActionIcon variant="subtle" color="gray" c="dimmed" size="lg" aria-label={label} onClick={onClick}>
        {children}
      </ActionIcon>
    </Tooltip>
  );
}
