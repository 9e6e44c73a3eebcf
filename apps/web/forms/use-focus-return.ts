import { useEffect, useState } from 'react';

/** For a dialog that is unmounted while it is open, and so does not give the focus back by itself. */
export function useFocusReturn(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus({ preventScroll: true }) : undefined), [opener]);
}
