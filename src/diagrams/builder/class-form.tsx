import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { builderText } from '#text/diagrams.ts';
import type { Attribute, ClassBox, LinkKind, Method } from '../../runner/diagram.ts';
import { PLAIN_TYPES } from '../flaws.ts';
import { heldBy, LIBRARY_CLASSES } from '../relations.ts';
import { CodeInput, MemberRows, type RowControls } from './member-rows.tsx';

interface Props {
  box: ClassBox;
  classNames: string[];
  onChange(box: ClassBox): void;
}

export function ClassForm({ box, classNames, onChange }: Props): JSX.Element {
  const types = useId();
  const change = (changes: Partial<ClassBox>): void => onChange({ ...box, ...changes });
  const linkable = [...new Set([...classNames, ...LIBRARY_CLASSES])].filter(Boolean);
  const superclasses = [...new Set([...classNames, 'Fish', box.extends ?? ''])].filter(
    (name) => name && name !== box.name,
  );

  const attributeControls = ({ member, labelOf, change }: RowControls<Attribute>): JSX.Element => (
    <>
      <CodeInput
        label={labelOf('type')}
        placeholder={builderText.field.type}
        list={types}
        value={member.type}
        onInput={(type) => change({ type })}
      />
      {linkable.includes(heldBy(member.type).name) && (
        <select
          aria-label={labelOf('link')}
          value={member.link ?? 'association'}
          onChange={({ currentTarget }) => change({ link: currentTarget.value as LinkKind })}
        >
          {Object.entries(builderText.link).map(([value, label]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
      )}
    </>
  );
  const methodControls = ({ member, labelOf, change }: RowControls<Method>): JSX.Element => (
    <>
      <CodeInput
        label={labelOf('parameters')}
        placeholder={builderText.field.parameters}
        value={member.parameters}
        onInput={(parameters) => change({ parameters })}
      />
      <CodeInput
        label={labelOf('returns')}
        placeholder={builderText.field.returns}
        list={types}
        value={member.returns}
        onInput={(returns) => change({ returns })}
      />
    </>
  );

  return (
    <div class="builder-form">
      <div class="builder-heading">
        <div>
          <span aria-hidden="true">{builderText.name}</span>
          <CodeInput
            label={builderText.name}
            value={box.name}
            waitsForEnd
            onInput={(name) => change({ name: name.trim() })}
          />
        </div>
        <label>
          <span>{builderText.extends}</span>
          <select
            value={box.extends ?? ''}
            onChange={({ currentTarget }) => change({ extends: currentTarget.value || undefined })}
          >
            <option value="">{builderText.nothing}</option>
            {superclasses.map((name) => (
              <option value={name}>{name}</option>
            ))}
          </select>
        </label>
        <label class="builder-tick">
          <input
            type="checkbox"
            checked={box.kind === 'abstract'}
            onChange={({ currentTarget }) => change({ kind: currentTarget.checked ? 'abstract' : 'class' })}
          />
          {builderText.isAbstract}
        </label>
      </div>
      <MemberRows<Attribute>
        legend={builderText.attributes}
        rowName={builderText.attribute}
        addLabel={builderText.addAttribute}
        members={box.attributes}
        blank={{ name: '', visibility: 'public', type: '' }}
        onChange={(attributes) => change({ attributes })}
        rest={attributeControls}
      />
      <MemberRows<Method>
        legend={builderText.methods}
        rowName={builderText.method}
        addLabel={builderText.addMethod}
        members={box.methods}
        blank={{ name: '', visibility: 'public', parameters: '', returns: '' }}
        onChange={(methods) => change({ methods })}
        rest={methodControls}
      />
      <datalist id={types}>
        {[...new Set([...PLAIN_TYPES, ...linkable.flatMap((name) => [name, `${name}[]`])])].map((type) => (
          <option value={type} />
        ))}
      </datalist>
    </div>
  );
}
