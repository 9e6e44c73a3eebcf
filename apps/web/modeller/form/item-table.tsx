import { IconChevronDown, IconChevronUp, IconTrash } from '@tabler/icons-react';
import { type ComponentType, useId, useState } from 'react';
import { useTranslations } from 'use-intl';
import { isBlank } from '../document/values.ts';
import { inline } from '../document/writing.ts';
import type { List, Named } from '../schema/field.ts';
import { fieldsOf, idOf, isForeign, nameOf, type Place, straysOf } from '../schema/place.ts';
import { IconButton } from './buttons.tsx';
import { cellsOf, columnsOf, givenNames } from './columns.ts';
import { FieldIssues } from './field-issues.tsx';
import { useForm } from './form-context.ts';
import classes from './form.module.css';
import { issuesAt, issuesWithin } from './issues.ts';
import { fitsInput, hasInput, LineInput } from './line-input.tsx';
import { NameInput } from './name-input.tsx';
import { StrayField } from './stray-field.tsx';
import { useFieldWords } from './use-field-words.ts';
import { useKept } from './use-kept.ts';

const WIDEST_WORD = 14;

/** Shows all of an item but the fields that its row has. */
export type Details = ComponentType<{ item: Place; inRow: string[] }>;

export interface Row {
  item: Place;
  index: number;
  onRemove?: () => void;
}

interface Props {
  list: Place<List | Named>;
  rows: Row[];
  details: Details;
}

export function ItemTable({ list, rows, details }: Props) {
  const t = useTranslations('modeller.form');
  const words = useFieldWords();
  const items = rows.map(({ item }) => item);
  // A field that is filled in under a row must not jump into a column meanwhile.
  const [given, setGiven] = useState({ count: rows.length, names: givenNames(items) });
  if (given.count !== rows.length) setGiven({ count: rows.length, names: givenNames(items) });
  const columns = columnsOf(items, given.names);
  const cells = items.flatMap(cellsOf);
  const headingOf = (name: string) => {
    const labels = cells.filter((cell) => nameOf(cell) === name).map(words.label);
    return [...new Set(labels)].join(' / ');
  };
  /** An input has no width of its own, so a column of words is made to hold its longest. */
  function widthOf(name: string): number | undefined {
    const lengths = cells.flatMap((cell) => {
      const { field, value = field.fallback } = cell;
      if (nameOf(cell) !== name || (field.type === 'scalar' && field.dimension)) return [];
      return typeof value === 'string' ? (words.option(cell, value) ?? value).length : field.type === 'list' ? 10 : [];
    });
    return lengths.length > 0 ? Math.min(Math.max(...lengths, 4), WIDEST_WORD) * 7 + 44 : undefined;
  }

  return (
    <div className={classes.scroller}>
      <table className={classes.table}>
        <thead data-hidden={(hasInput(items[0]) && list.field.type === 'list') || undefined}>
          <tr>
            <th scope="col" className={list.field.type === 'list' ? classes.number : classes.key}>
              {list.field.type === 'list' ? t('number') : (words.option(list, 'key') ?? t('name'))}
            </th>
            {columns.map((name) => (
              <th key={name} scope="col" style={{ minWidth: widthOf(name) }}>
                {headingOf(name)}
              </th>
            ))}
            <td className={classes.tools} />
          </tr>
        </thead>
        {rows.map((row) => (
          <ItemRow key={row.index} {...{ list, row, columns, details }} />
        ))}
      </table>
    </div>
  );
}

function ItemRow({ list, row, columns, details: Rest }: Omit<Props, 'rows'> & { row: Row; columns: string[] }) {
  const { item, index, onRemove } = row;
  const t = useTranslations('modeller.form');
  const { issues } = useForm();
  const words = useFieldWords();
  const id = useId();
  const isNamed = list.field.type === 'named';
  const title = `${words.label(item)} ${isNamed ? item.path.at(-1) : index + 1}`;
  const cells = cellsOf(item).filter((cell) => columns.includes(nameOf(cell)));
  const inputs = cells.filter(fitsInput);
  const inRow = inputs.map(nameOf);
  const others = (hasInput(item) ? [item] : fieldsOf(item)).filter((one) => !inRow.includes(nameOf(one)));
  const hasMore = others.length > 0 || cells.some(({ field }) => field.type === 'either');
  const telling = others.filter((one) => !isBlank(one.value) || issuesWithin(issues, one).length > 0).map(nameOf);
  const reasons = [...telling, ...(hasInput(item) ? [] : straysOf(item))];
  const [asked, setAsked] = useState<boolean>();
  const wasOpened = useKept(reasons).length > 0;
  // What the file gives is never out of sight.
  const open = reasons.length > 0 || (asked ?? wasOpened);

  if (isForeign(item)) {
    return (
      <tbody>
        <tr>
          <th scope="row" className={classes.number}>
            {isNamed ? item.path.at(-1) : index + 1}
          </th>
          <td colSpan={columns.length + 1}>
            <StrayField path={item.path} />
          </td>
        </tr>
      </tbody>
    );
  }
  return (
    <tbody data-field={idOf(item)}>
      <tr>
        <th scope="row" className={isNamed ? undefined : classes.number}>
          {isNamed ? <NameInput set={list} item={item} label={`${title}: ${t('name')}`} /> : index + 1}
        </th>
        {columns.map((name, i) => {
          const cell = cells.find((one) => nameOf(one) === name);
          return (
            <td key={name} data-field={cell && idOf(cell)}>
              {cell && fitsInput(cell) ? (
                <LineInput
                  id={`${id}-${i}`}
                  name={cell === item ? title : `${title}: ${words.label(cell)}`}
                  place={cell}
                  owner={item}
                />
              ) : (
                cell && (
                  <span className={classes.brief} title={inline(cell.value)}>
                    {t('below')}
                  </span>
                )
              )}
            </td>
          );
        })}
        <td className={classes.tools}>
          {(hasMore || open) && (
            <IconButton
              icon={open ? IconChevronUp : IconChevronDown}
              label={t('moreOf', { name: title })}
              aria-expanded={open}
              disabled={reasons.length > 0}
              onClick={() => setAsked(!open)}
            />
          )}
          {onRemove && <IconButton icon={IconTrash} label={t('remove', { name: title })} onClick={onRemove} />}
        </td>
      </tr>
      {(open || issuesWithin(issues, item).length > 0) && (
        <tr>
          <td />
          <td colSpan={columns.length + 1} className={classes.under}>
            {inputs.map((cell) => (
              <FieldIssues
                key={nameOf(cell)}
                id={`${id}-${columns.indexOf(nameOf(cell))}-issues`}
                issues={issuesWithin(issues, cell)}
                label={cell === item ? undefined : words.label(cell)}
                besideInput
              />
            ))}
            {!hasInput(item) && <FieldIssues issues={issuesAt(issues, item)} />}
            {open && (
              <div className={classes.details}>
                <Rest item={item} inRow={inRow} />
              </div>
            )}
          </td>
        </tr>
      )}
    </tbody>
  );
}
