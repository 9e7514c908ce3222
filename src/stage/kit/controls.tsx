import type { ComponentChildren, JSX } from 'preact';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';

interface ChoicesProps<Key extends string> {
  label: string;
  options: Record<Key, ComponentChildren>;
  picked: Key | undefined;
  onPick(key: Key): void;
}

/** A row of buttons, of which one is pressed. */
export function Choices<Key extends string>({ label, options, picked, onPick }: ChoicesProps<Key>): JSX.Element {
  return (
    <fieldset class="choices" aria-label={label}>
      <span aria-hidden="true">{label}</span>
      {(Object.keys(options) as Key[]).map((key) => (
        <button type="button" aria-pressed={key === picked} onClick={() => onPick(key)}>
          {options[key]}
        </button>
      ))}
    </fieldset>
  );
}

/** A figure made of boxes and words, not drawn on a board. `footer` holds its controls and what it has to say. */
export function Panel({ children, footer }: { children: ComponentChildren; footer?: ComponentChildren }): JSX.Element {
  return (
    <div class="board water">
      <div class="panel">{children}</div>
      {footer && <div class="board-footer">{footer}</div>}
    </div>
  );
}

interface UmlBoxProps {
  title: ComponentChildren;
  /** An object's title is underlined, which is how UML tells it from a class. */
  isObject?: boolean;
  isLit?: boolean;
  /** It stands under its superclass, with a triangle pointing up. */
  isSubclass?: boolean;
  compartments: ComponentChildren[][];
}

/** A class or an object as a UML box, whose rows may be anything. */
export function UmlBox({ title, isObject, isLit, isSubclass, compartments }: UmlBoxProps): JSX.Element {
  return (
    <div
      class={['uml-box', isLit && 'is-lit', isSubclass && 'is-subclass'].filter(Boolean).join(' ')}
      {...UNTRANSLATED}
    >
      <b>{isObject ? <u>{title}</u> : title}</b>
      {compartments.map((rows) => (
        <ul>
          {rows.map((row) => (
            <li>{row}</li>
          ))}
        </ul>
      ))}
    </div>
  );
}

/** Live maths or code under a figure, in one of the `ink-…` colours. */
export function Readout({ ink = 'plain', children }: { ink?: string; children: ComponentChildren }): JSX.Element {
  return (
    <output class={`ink-${ink}`} {...UNTRANSLATED}>
      {children}
    </output>
  );
}

/** Lines of code, with the one that is running marked. */
export function CodeLines({ lines, current }: { lines: string[]; current?: number | undefined }): JSX.Element {
  return (
    <pre class="code-lines" {...UNTRANSLATED}>
      {lines.map((line, index) => (
        <span aria-current={index === current ? 'step' : undefined}>{`${line}\n`}</span>
      ))}
    </pre>
  );
}
