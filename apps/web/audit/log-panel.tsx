import { Alert, Badge, Button, Group, List, Paper, SimpleGrid, Text, Title } from '@mantine/core';
import { IconAlertOctagon, IconDownload, IconRefresh, IconShieldCheck } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { faultMessage } from '../../../libs/audit/fault.ts';
import { auditKey, bundleAddress, inspectLog, type LogStatus } from '../api/audit.ts';
import { MessageText } from '../i18n/message-text.tsx';
import { useErrorText } from '../i18n/use-error-text.ts';
import { useNumbers } from '../i18n/use-numbers.ts';
import { Moment } from '../shell/moment.tsx';
import { FaultAlert } from './fault-alert.tsx';
import { Hash } from './hash.tsx';

export function LogPanel({ log, mayInspect }: { log: LogStatus; mayInspect: boolean }) {
  const t = useTranslations('audit.log');
  const numbers = useNumbers();
  const errorText = useErrorText();

  const client = useQueryClient();
  const { project, records, head, fault, inspectedAt, disagreements, resumptions } = log;
  const inspect = useMutation({
    mutationFn: () => inspectLog(project.id),
    onSuccess: () => client.invalidateQueries({ queryKey: auditKey }),
  });
  const sound = !fault && disagreements.length === 0;
  const Icon = sound ? IconShieldCheck : IconAlertOctagon;
  return (
    <Paper component="section" aria-label={project.name} withBorder style={{ overflow: 'clip' }}>
      <Group gap="xs" px="md" py={8}>
        <Title order={2} style={{ overflowWrap: 'anywhere' }}>
          {project.name}
        </Title>
        <Badge color={sound ? 'green' : 'red'} leftSection={<Icon size={13} />} mr="auto">
          {t(sound ? 'sound' : fault ? 'broken' : 'disagrees')}
        </Badge>
        {mayInspect && (
          <Button
            variant="default"
            size="xs"
            leftSection={<IconRefresh size={14} />}
            loading={inspect.isPending}
            onClick={() => inspect.mutate()}
          >
            {t('inspect')}
          </Button>
        )}
        <Button
          component="a"
          href={bundleAddress(project.id)}
          download
          variant="default"
          size="xs"
          leftSection={<IconDownload size={14} />}
        >
          {t('download')}
        </Button>
      </Group>
      <SimpleGrid component="dl" cols={{ base: 2, sm: 4 }} m={0} px="md" pb="md">
        <Fact name={t('records')}>{numbers.number(records)}</Fact>
        <Fact name={t('head')}>{head && head.seq > 0 ? <Hash value={head.hash} /> : '—'}</Fact>
        <Fact name={t('signed')}>{head ? <Moment at={head.time} /> : '—'}</Fact>
        <Fact name={t('inspected')}>{inspectedAt ? <Moment at={inspectedAt} /> : t('notYet')}</Fact>
      </SimpleGrid>
      {inspect.error && (
        <Alert color="red" radius={0}>
          {errorText(inspect.error)}
        </Alert>
      )}
      {fault && <FaultAlert fault={fault} radius={0} />}
      {disagreements.length > 0 && (
        <Alert color="red" radius={0} icon={<IconAlertOctagon />} title={t('disagreements')}>
          <List size="sm">
            {disagreements.map((found) => (
              <List.Item key={found.seq}>
                <MessageText message={faultMessage(found)} />
              </List.Item>
            ))}
          </List>
        </Alert>
      )}
      {resumptions.map(({ seq, time, reason }) => (
        <Alert key={seq} color="yellow" radius={0} role="note">
          {t.rich('resumed', { seq, reason, time: () => <Moment at={time} /> })}
        </Alert>
      ))}
    </Paper>
  );
}

function Fact({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div>
      <Text component="dt" size="xs" c="dimmed">
        {name}
      </Text>
      <Text component="dd">{children}</Text>
    </div>
  );
}
