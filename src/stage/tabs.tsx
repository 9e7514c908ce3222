import type { ComponentChildren, JSX } from 'preact';

export interface Tab<Key extends string> {
  key: Key;
  label: ComponentChildren;
}

interface Props<Key extends string> {
  label: string;
  tabs: Tab<Key>[];
  current: Key;
  onPick(key: Key): void;
}

/** A row of tabs with one tab stop. The arrow keys move along it. */
export function Tabs<Key extends string>({ label, tabs, current, onPick }: Props<Key>): JSX.Element {
  const moveAlong = (event: JSX.TargetedKeyboardEvent<HTMLButtonElement>, index: number): void => {
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = (wanted + tabs.length) % tabs.length;
    onPick(tabs[next]?.key ?? current);
    event.currentTarget.parentElement?.querySelectorAll('button')[next]?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label}>
      {tabs.map(({ key, label: content }, index) => (
        <button
          key={key}
          type="button"
          role="tab"
          aria-selected={key === current}
          tabIndex={key === current ? 0 : -1}
          onClick={() => onPick(key)}
          onKeyDown={(event) => moveAlong(event, index)}
        >
          {content}
        </button>
      ))}
    </div>
  );
}
