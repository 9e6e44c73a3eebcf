import { Fragment } from 'react';

/** Lets a path such as `section.shape.height` break after its dots. */
export function ColumnName({ text }: { text: string }) {
  return text.split(/(?<=\.)/).map((part, i) => (
    <Fragment key={i}>
      {i > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}
