import { Alert, type AlertProps } from '@mantine/core';
import { useErrorText } from '../i18n/use-error-text.ts';

/** Why the server did not do what was asked. */
export function Refusal({ error, ...props }: { error: Error | null } & AlertProps) {
  const errorText = useErrorText();
  return (
    error && (
      <Alert color="red" py="xs" style={{ whiteSpace: 'pre-line' }} {...props}>
        {errorText(error)}
      </Alert>
    )
  );
}
