import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { builderText } from '#text/diagrams.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { Diagram } from '../../runner/diagram.ts';
import { Icon } from '../../stage/icon.tsx';
import { Tabs } from '../../stage/tabs.tsx';
import { ClassForm } from './class-form.tsx';
import { withClass, withNewClass, withoutClass } from './editing.ts';

const MOST_UNDOS = 200;

/** Builds a diagram with ordinary form controls, one class at a time, so it works by keyboard and by touch. */
export function Builder({ diagram, onChange }: { diagram: Diagram; onChange(diagram: Diagram): void }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const picked = useSignal(diagram.classes.length - 1);
  const earlier = useSignal<Diagram[]>([]);
  const added = useSignal(0);
  const index = Math.max(0, Math.min(picked.value, diagram.classes.length - 1));
  const box = diagram.classes[index];

  useLayoutEffect(() => {
    const name = added.value > 0 ? root.current?.querySelector<HTMLInputElement>('.builder-heading input') : undefined;
    name?.focus();
    name?.select();
  }, [added.value]);

  const change = (next: Diagram): void => {
    earlier.value = [...earlier.value.slice(1 - MOST_UNDOS), diagram];
    onChange(next);
  };
  const undo = (): void => {
    onChange(earlier.value.at(-1) ?? diagram);
    earlier.value = earlier.value.slice(0, -1);
  };
  const addClass = (): void => {
    change(withNewClass(diagram, builderText.newClassName));
    picked.value = diagram.classes.length;
    added.value++;
  };

  return (
    <div class="builder" ref={root}>
      <div class="pane-bar">
        {box && (
          <Tabs
            label={builderText.classes}
            tabs={diagram.classes.map(({ name }, at) => ({
              key: String(at),
              label: <code {...UNTRANSLATED}>{name || builderText.unnamed}</code>,
            }))}
            current={String(index)}
            onPick={(key) => {
              picked.value = Number(key);
            }}
          />
        )}
        <button type="button" class="link-button" onClick={addClass}>
          <Icon name="plus" />
          {builderText.addClass}
        </button>
      </div>
      <div class="builder-body">
        {box && (
          <ClassForm
            box={box}
            classNames={diagram.classes.map(({ name }) => name)}
            onChange={(changed) => change(withClass(diagram, index, changed))}
          />
        )}
        <p class="builder-footer">
          <button type="button" class="link-button" disabled={earlier.value.length === 0} onClick={undo}>
            {builderText.undo}
          </button>
          <button
            type="button"
            class="link-button"
            disabled={!box}
            onClick={() => change(withoutClass(diagram, index))}
          >
            {builderText.removeClass}
          </button>
        </p>
      </div>
    </div>
  );
}
