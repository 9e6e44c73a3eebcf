import { IconArrowDown, IconArrowUp, IconCube, IconPlus, IconTableImport, IconTrash } from '@tabler/icons-react';
import { type ClipboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { swapItems } from '../document/edits.ts';
import { isList } from '../document/values.ts';
import { adviceFor } from '../schema/advice.ts';
import { addItem, freshValue, removeItem, widenItems } from '../schema/changes.ts';
import type { List, Named } from '../schema/field.ts';
import { arranged, idOf, itemAt, itemsOf, type Place } from '../schema/place.ts';
import { Block } from './block.tsx';
import { IconButton, TextButton } from './buttons.tsx';
import { isFlat } from './columns.ts';
import { useForm } from './form-context.ts';
import classes from './form.module.css';
import { focusField, issuesWithin } from './issues.ts';
import { type Details, ItemTable, type Row } from './item-table.tsx';
import { hasInput } from './line-input.tsx';
import { NameInput } from './name-input.tsx';
import { useFieldWords } from './use-field-words.ts';
import { useKept } from './use-kept.ts';

/** Of a long list, so many items are shown at a time, with those that are faulty or new. */
const PAGE = 25;

interface Props {
  place: Place<List | Named>;
  title?: string;
  actions?: ReactNode;
  details: Details;
  /** Shows an item that no row can hold. */
  card: (item: Place, heading: { title: string; actions: ReactNode }) => ReactNode;
}

export function ItemList({ place, title, actions, details, card }: Props) {
  const t = useTranslations('modeller.form');
  const { source, issues, change, importInto } = useForm();
  const words = useFieldWords();
  const host = useRef<HTMLDivElement>(null);
  const [limit, setLimit] = useState(PAGE);
  const [added, setAdded] = useState<number>();
  const { field } = place;
  const items = itemsOf(place);
  const model = itemAt(place, 0);
  const fresh = { ...model, value: freshValue(model) };
  const isTable = isFlat(fresh);
  // A set within an item, such as a combination's factors, takes a column for each name.
  const takesRows =
    isTable ||
    (field.item.type === 'group' && arranged(fresh).first.every((one) => hasInput(one) || one.field.type === 'named'));
  const isInnerSet = field.type === 'named' && place.path.length > 1;
  const isLed = adviceFor(place.names).length?.(source.data) === items.length;
  const canRemove = !isLed && !(field.type === 'list' && place.required && items.length <= field.least);
  const own = issuesWithin(issues, place);
  const wanted = useKept(items.flatMap((item, i) => (i === added || issuesWithin(own, item).length > 0 ? [i] : [])));
  const rows = items.flatMap((item, index): Row[] => {
    const onRemove = canRemove ? () => change(removeItem(place, source.data, index)) : undefined;
    return index < limit || wanted.includes(index) ? [{ item, index, onRemove }] : [];
  });
  const widest = adviceFor(model.names).parts?.at(-1);
  const canWiden = widest && items.some(({ value }) => isList(value) && value.length === widest.length - 1);

  const addedId = added !== undefined && items[added] ? idOf(items[added]) : undefined;
  const focused = useRef<number>(undefined);
  useEffect(() => {
    if (addedId !== undefined && host.current && focused.current !== added) focusField(host.current, addedId);
    focused.current = addedId === undefined ? undefined : added;
  }, [added, addedId]);

  function paste(event: ClipboardEvent) {
    const cells = event.clipboardData.getData('text/plain');
    if (!takesRows || isInnerSet || event.defaultPrevented || !/[\t\n]/.test(cells.trim())) return;
    event.preventDefault();
    importInto(place, cells);
  }

  function cardOf({ item, index, onRemove }: Row) {
    const name = `${words.label(item)} ${field.type === 'named' ? item.path.at(-1) : index + 1}`;
    const move = (from: number) => () => change(swapItems(place.path, from));
    const tools = (
      <>
        {field.type === 'named' && <NameInput set={place} item={item} label={`${name}: ${t('name')}`} />}
        {field.type === 'list' && items.length > 1 && (
          <>
            <IconButton icon={IconArrowUp} label={t('up', { name })} disabled={index === 0} onClick={move(index - 1)} />
            <IconButton
              icon={IconArrowDown}
              label={t('down', { name })}
              disabled={index === items.length - 1}
              onClick={move(index)}
            />
          </>
        )}
        {onRemove && <IconButton icon={IconTrash} label={t('remove', { name })} onClick={onRemove} />}
      </>
    );
    return <div key={index}>{card(item, { title: name, actions: tools })}</div>;
  }

  return (
    <Block place={place} title={title} actions={actions} quiet={items[0]?.path === place.path}>
      <div ref={host} className={classes.items} onPaste={paste}>
        {isTable ? rows.length > 0 && <ItemTable list={place} rows={rows} details={details} /> : rows.map(cardOf)}
        <div className={classes.buttons}>
          {rows.length < items.length && (
            <TextButton onClick={() => setLimit(limit + PAGE)}>
              {t('showMore', { shown: rows.length, count: items.length })}
            </TextButton>
          )}
          {!isLed && (
            <TextButton
              icon={IconPlus}
              onClick={() => {
                change(addItem(place, source.data));
                setAdded(items.length);
              }}
            >
              {words.add(place) ?? t('add')}
            </TextButton>
          )}
          {takesRows && !isLed && !isInnerSet && (
            <TextButton icon={IconTableImport} onClick={() => importInto(place)}>
              {t('import')}
            </TextButton>
          )}
          {canWiden && (
            <TextButton icon={IconCube} onClick={() => change(widenItems(place, widest))}>
              {t('widen')}
            </TextButton>
          )}
        </div>
      </div>
    </Block>
  );
}
