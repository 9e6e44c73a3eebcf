import { useWindowEvent } from '@mantine/hooks';
import type { Player } from './use-player.ts';

/** Space and the arrows work anywhere on the page, unless the focused control has its own use for them. */
export function usePlayerKeys({ index, goTo, toggle }: Player): void {
  useWindowEvent('keydown', (event) => {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const within = (selector: string) => event.target instanceof Element && event.target.closest(selector) !== null;
    if (within('input, select, textarea, [role=textbox], [role=menu], [role=dialog]')) return;
    const stride = event.shiftKey ? 10 : 1;
    if (event.key === 'ArrowLeft') goTo(index - stride);
    else if (event.key === 'ArrowRight') goTo(index + stride);
    else if (event.key === ' ' && !within('button, summary')) toggle();
    else return;
    event.preventDefault();
  });
}
