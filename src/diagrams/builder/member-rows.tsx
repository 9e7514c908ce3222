import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { builderText, diagramText } from '#text/diagrams.ts';
import { fill } from '../../i18n/template.ts';
import type { Attribute, Method, Visibility } from '../../runner/diagram.ts';
import { Icon, IconButton } from '../../stage/icon.tsx';
import { memberName } from './editing.ts';

type Field = keyof typeof builderText.field;

/** The controls of one row, each named after the row it is in. */
export interface RowControls<Member> {
  member: Member;
  labelOf(field: Field): string;
  change(changes: Partial<Member>): void;
}

interface Props<Member> {
  legend: string;
  /** With a `{number}`. */
  rowName: string;
  addLabel: string;
  members: Member[];
  blank: Member;
  onChange(members: Member[]): void;
  /** The controls after the name. */
  rest(controls: RowControls<Member>): ComponentChildren;
}

interface CodeInputProps {
  label: string;
  value: string;
  onInput(value: string): void;
  /** Report the text when the reader leaves the box or presses Enter, not on every key. */
  waitsForEnd?: boolean;
  placeholder?: string;
  list?: string;
}

export function CodeInput({ label, onInput, waitsForEnd, ...input }: CodeInputProps): JSX.Element {
  const report = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void => onInput(currentTarget.value);
  return (
    <input
      type="text"
      aria-label={label}
      spellcheck={false}
      autocapitalize="off"
      autocomplete="off"
      autocorrect="off"
      {...(waitsForEnd ? { onChange: report } : { onInput: report })}
      {...input}
    />
  );
}

/** A class's attributes or its methods, one row each. */
export function MemberRows<Member extends Attribute | Method>(props: Props<Member>): JSX.Element {
  const { legend, rowName, addLabel, members, blank, onChange, rest } = props;
  const fieldset = useRef<HTMLFieldSetElement>(null);
  const focusNext = useRef<string | undefined>(undefined);
  useLayoutEffect(() => {
    if (focusNext.current) fieldset.current?.querySelector<HTMLElement>(focusNext.current)?.focus();
    focusNext.current = undefined;
  }, [members.length]);
  const changeAndFocus = (next: Member[], selector: string): void => {
    focusNext.current = selector;
    onChange(next);
  };

  return (
    <fieldset ref={fieldset}>
      <legend>{legend}</legend>
      {members.map((member, index) => {
        const labelOf = (field: Field): string =>
          `${fill(rowName, { number: index + 1 })}: ${builderText.field[field]}`;
        const change = (changes: Partial<Attribute | Method | Member>): void =>
          onChange(members.with(index, { ...member, ...changes }));
        return (
          <div class="builder-row">
            <select
              aria-label={labelOf('visibility')}
              value={member.visibility}
              onChange={({ currentTarget }) => change({ visibility: currentTarget.value as Visibility })}
            >
              {Object.entries(diagramText.visibility).map(([value, label]) => (
                <option value={value}>{label}</option>
              ))}
            </select>
            <CodeInput
              label={labelOf('name')}
              placeholder={builderText.field.name}
              value={member.name}
              onInput={(name) => change({ name: memberName(name) })}
            />
            {rest({ member, labelOf, change })}
            <IconButton
              icon="cross"
              label={labelOf('remove')}
              onClick={() => changeAndFocus(members.toSpliced(index, 1), '.link-button')}
            />
          </div>
        );
      })}
      <button
        type="button"
        class="link-button"
        onClick={() => changeAndFocus([...members, blank], '.builder-row:last-of-type input')}
      >
        <Icon name="plus" />
        {addLabel}
      </button>
    </fieldset>
  );
}
