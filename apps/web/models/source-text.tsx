import { type ComponentProps, useEffect, useRef } from 'react';
import { ModelEditor } from '../editor/model-editor.tsx';

/** A file to be read. Its text is named as a stop of the Tab key, since the keys scroll it from there. */
export function SourceText(props: Pick<ComponentProps<typeof ModelEditor>, 'subject' | 'text'>) {
  const box = useRef<HTMLDivElement>(null);
  // After every render, as a change of language makes the editor anew.
  useEffect(() => box.current?.querySelector('[role=textbox]')?.setAttribute('tabindex', '0'));
  return (
    <div ref={box}>
      <ModelEditor {...props} />
    </div>
  );
}
