import { Group, Stack, type StackProps, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { Message } from '../../../libs/model/message.ts';
import { MessageText } from '../i18n/message-text.tsx';

/** What limits the figure that they stand beside. */
export function Notes({ notes, ...props }: { notes: Message[] } & StackProps) {
  if (notes.length === 0) return null;
  return (
    <Stack gap={6} px="md" py="xs" role="note" {...props}>
      {notes.map((note, i) => (
        <Group key={i} gap={8} wrap="nowrap" align="flex-start">
          <IconAlertTriangle size={15} color="var(--caution)" style={{ flex: 'none', marginTop: 2 }} />
          <Text miw={0} style={{ overflowWrap: 'anywhere' }}>
            <MessageText message={note} />
          </Text>
        </Group>
      ))}
    </Stack>
  );
}
