import { IconChevronDown, IconChevronUp, IconPlus, IconPolygon, IconTrash } from '@tabler/icons-react';
import { Fragment, type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { isBlank } from '../document/values.ts';
import { changeBranch, freshValue, write } from '../schema/changes.ts';
import type { Either, Field } from '../schema/field.ts';
import { arranged, as, branchOf, isForeign, nameOf, type Place, straysOf } from '../schema/place.ts';
import { Block } from './block.tsx';
import { IconButton, TextButton } from './buttons.tsx';
import { useForm } from './form-context.ts';
import classes from './form.module.css';
import { issuesWithin } from './issues.ts';
import { ItemList } from './item-list.tsx';
import { fitsInput, hasInput } from './line-input.tsx';
import { MeshField, takesMesh } from './mesh-field.tsx';
import { SingleField } from './single-field.tsx';
import { StrayField } from './stray-field.tsx';
import { useFieldWords } from './use-field-words.ts';
import { useKept } from './use-kept.ts';

interface Props {
  place: Place;
  /** The place around it. */
  owner?: Place;
  /** Given for an item of a list. */
  title?: string;
  actions?: ReactNode;
}

const takesDrawing = ({ field }: Place) => field.type === 'group' && 'parts' in field.fields && 'bars' in field.fields;

function FieldView({ place, owner, title, actions }: Props): ReactNode {
  const t = useTranslations('modeller.form');
  const { change, importInto } = useForm();
  const words = useFieldWords();
  const { field } = place;
  if (field.type === 'either') return <Alternatives {...{ owner, title, actions }} place={as(place, field)} />;
  if (hasInput(place))
    return (
      <SingleField place={place} owner={owner}>
        {actions}
      </SingleField>
    );
  if (isForeign(place)) {
    return (
      <Block {...{ place, title, actions }} quiet>
        <StrayField path={place.path} />
      </Block>
    );
  }
  if (field.type === 'list' || field.type === 'named') {
    const card = (item: Place, heading: Pick<Props, 'title' | 'actions'>) => <FieldView place={item} {...heading} />;
    return <ItemList {...{ title, actions, card }} place={as(place, field)} details={RowDetails} />;
  }
  const tools = (
    <>
      {takesDrawing(place) && (
        <TextButton icon={IconPolygon} onClick={() => importInto(place)}>
          {t('importDrawing')}
        </TextButton>
      )}
      {actions}
      {!place.required && !actions && !isBlank(place.value) && (
        <IconButton
          icon={IconTrash}
          label={t('remove', { name: words.label(place) })}
          onClick={() => change(write(place, undefined))}
        />
      )}
    </>
  );
  return (
    <Block place={place} title={title} actions={tools}>
      {takesMesh(place) ? <MeshField place={place} /> : <Fields place={place} />}
    </Block>
  );
}

/** The buttons that give a value another of its forms. */
function Switches({ place, shown, onSwitch }: { place: Place<Either>; shown?: Field; onSwitch?: (to: Field) => void }) {
  const t = useTranslations('modeller.form');
  const { change } = useForm();
  const words = useFieldWords();
  const { variants } = place.field;
  function nameFor(variant: Field) {
    const form = variant.type === 'scalar' ? 'short' : 'full';
    const isOneOfMany = form === 'full' && variants.filter(({ type }) => type !== 'scalar').length > 1;
    if (!isOneOfMany) return words.option(place, form) ?? t(form);
    return variant.type === 'group' ? arranged(as(place, variant)).first.map(words.label).join(', ') : t('list');
  }
  return variants
    .filter((variant) => variant !== (shown ?? branchOf(place)))
    .map((variant, i) => (
      <TextButton
        key={i}
        aria-label={`${words.label(place)}: ${nameFor(variant)}`}
        onClick={() => {
          change(changeBranch(place, variant));
          onSwitch?.(variant);
        }}
      >
        {nameFor(variant)}
      </TextButton>
    ));
}

function Alternatives({ place, actions, ...rest }: Props & { place: Place<Either> }) {
  const [preferred, prefer] = useState<Field>();
  const shown = branchOf(place, preferred?.type === 'scalar' || !hasInput(place) ? preferred : undefined);
  const tools = (
    <>
      <Switches place={place} shown={shown} onSwitch={prefer} />
      {actions}
    </>
  );
  if (fitsInput(place)) return <SingleField place={place}>{tools}</SingleField>;
  return <FieldView {...rest} place={as(place, shown)} actions={tools} />;
}

function RowDetails({ item, inRow }: { item: Place; inRow: string[] }) {
  const words = useFieldWords();
  if (hasInput(item) && !fitsInput(item)) return <FieldView place={item} />;
  const { first, rest } = hasInput(item) ? { first: [item], rest: [] } : arranged(item);
  const switchable = [...first, ...rest].filter((one) => inRow.includes(nameOf(one)));
  return (
    <>
      {!hasInput(item) && <Fields place={item} except={inRow} />}
      {switchable.map(
        (one) =>
          one.field.type === 'either' && (
            <div key={nameOf(one)} className={classes.buttons}>
              {words.label(one)}: <Switches place={as(one, one.field)} />
            </div>
          ),
      )}
    </>
  );
}

/** The common fields of a group and those that are given, with the rest folded away. */
export function Fields({ place, except }: { place: Place; except?: string[] }) {
  const t = useTranslations('modeller.form');
  const { issues, change } = useForm();
  const words = useFieldWords();
  const [unfolded, setUnfolded] = useState(false);
  const [opened, setOpened] = useState<string[]>([]);
  const isTop = place.path.length === 0;
  const all = arranged(place);
  const [first, others] = [all.first, all.rest].map((fields) => fields.filter((one) => !except?.includes(nameOf(one))));
  const isTelling = (one: Place) => !isBlank(one.value) || issuesWithin(issues, one).length > 0;
  const kept = useKept([...first, ...others].filter(isTelling).map(nameOf));
  const rest = [...others.filter(hasInput), ...others.filter((one) => !hasInput(one))];
  const folded = rest.filter((one) => !kept.includes(nameOf(one)));
  // The details of a row were asked for, so they are not folded again unless the file opened them.
  const [showsAll] = useState(except !== undefined && kept.length === 0);
  const isShut = (one: Place) =>
    !hasInput(one) && !one.required && !isTelling(one) && !opened.includes(nameOf(one)) && rest.includes(one);
  const shown = [...first, ...rest].filter((one) => unfolded || showsAll || !folded.includes(one));
  const isOffer = (one: Place) =>
    isShut(one) || (one.field.type === 'group' && one.field.required.length > 0 && !one.required && !isTelling(one));

  function open(one: Place) {
    const isWhole = one.field.type === 'tagged' || (one.field.type === 'group' && one.field.required.length > 0);
    if (isWhole) change(write(one, freshValue(one)));
    else setOpened([...opened, nameOf(one)]);
  }

  return (
    <div className={classes.fields}>
      {shown
        .filter((one) => !isOffer(one))
        .map((one, i, row) => (
          <Fragment key={nameOf(one)}>
            {isTop && i > 0 && fitsInput(one) && !fitsInput(row[i - 1]) && (
              <div className={classes.rule}>{words.option(one, 'heading')}</div>
            )}
            <FieldView place={one} owner={place} />
          </Fragment>
        ))}
      {straysOf(place).map((key) => (
        <StrayField key={key} path={[...place.path, key]} />
      ))}
      <div className={classes.buttons} data-level={isTop ? 'top' : undefined}>
        {shown.filter(isOffer).map((one) => (
          <TextButton key={nameOf(one)} icon={IconPlus} onClick={() => open(one)}>
            {words.label(one)}
          </TextButton>
        ))}
        {folded.length > 0 && !showsAll && (
          <TextButton
            icon={unfolded ? IconChevronUp : IconChevronDown}
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          >
            {unfolded
              ? t('fewer')
              : isTop
                ? t('moreSettings', { count: folded.length })
                : t('more', { name: words.label(folded[0]), count: folded.length - 1 })}
          </TextButton>
        )}
      </div>
    </div>
  );
}
