import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Panel, Readout, UmlBox } from 'schooling/figures';

const NAMES = ['a', 'b', 'c'];
const SIZES = [20, 50, 35];

/** One class, and the objects that `new` makes from it. Growing one leaves the others as they are. */
export function BubbleFactory({
  text,
}: {
  text: Record<'theClass' | 'objects' | 'startOver', string>;
}): JSX.Element {
  const sizes = useSignal(SIZES.slice(0, 1));
  const lastLine = useSignal(`const a = new Bubble(${SIZES[0]});`);
  const next = sizes.value.length;
  const making = `const ${NAMES[next]} = new Bubble(${SIZES[next]});`;
  const make = (): void => {
    sizes.value =
      next < NAMES.length ? [...sizes.value, SIZES[next] ?? 0] : [];
    lastLine.value = next < NAMES.length ? making : '';
  };
  const grow = (index: number): void => {
    sizes.value = sizes.value.map((size, at) =>
      at === index ? size + 10 : size,
    );
    lastLine.value = `${NAMES[index]}.grow(10);`;
  };
  const footer = (
    <>
      <Readout>{lastLine.value}</Readout>
      <button type="button" class="button is-small" onClick={make}>
        {next < NAMES.length ? <code>{making}</code> : text.startOver}
      </button>
    </>
  );
  return (
    <Panel footer={footer}>
      <div class="panel-column">
        <span>{text.theClass}</span>
        <UmlBox
          title="Bubble"
          compartments={[['size: number'], ['grow(amount)']]}
        />
      </div>
      <div
        class="panel-column"
        style={{
          flex: '1 1 24rem',
          minHeight: '13rem',
          alignContent: 'start',
        }}
      >
        <span>{text.objects}</span>
        <div class="panel-row">
          {sizes.value.map((size, index) => (
            <div class="panel-column">
              <svg
                width="80"
                height="70"
                viewBox="-40 -35 80 70"
                aria-hidden="true"
                style={{ overflow: 'visible' }}
              >
                <circle class="handle-ring ink-quiet" r={size / 2} />
              </svg>
              <UmlBox
                isObject
                title={`${NAMES[index]}: Bubble`}
                compartments={[[`size = ${size}`]]}
              />
              <button
                type="button"
                class="button is-small"
                disabled={size >= 80}
                onClick={() => grow(index)}
              >
                <code>{`${NAMES[index]}.grow(10)`}</code>
              </button>
            </div>
          ))}
        </div>
      </div>
    </Panel>
  );
}
