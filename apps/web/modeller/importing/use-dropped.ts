import { useWindowEvent } from '@mantine/hooks';

/** Takes dropped files before the page does, which would open one as the model. */
export function useDropped(take: (files: File[]) => void, wanted: (file: File) => boolean = () => true): void {
  useWindowEvent(
    'drop',
    (event) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0 || !files.every(wanted)) return;
      event.preventDefault();
      event.stopPropagation();
      take(files);
    },
    true,
  );
}
