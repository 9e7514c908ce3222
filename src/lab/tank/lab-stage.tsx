import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import { Transport } from '../../stage/transport.tsx';
import type { Lab } from '../lab.ts';
import { emptied } from '../model/edits.ts';
import { withSeed } from '../model/settings-edits.ts';
import { LabTank } from './lab-tank.tsx';
import { ToolIcon } from './tool-icon.tsx';
import { TOOLS } from './tools.ts';

const text = labText.tank;
/** A new seed is short enough to read out to a class. */
const SEEDS = 9999;

/** The tank, with its tools and its transport. */
export function LabStage({ lab }: { lab: Lab }): JSX.Element {
  const reseed = (): void => {
    const settings = lab.settings.value;
    // Never the seed that it has now.
    lab.restartWith(withSeed(settings, 1 + ((settings.seed + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS)));
  };
  return (
    <div class="lab-stage water">
      <div class="lab-tools" role="radiogroup" aria-label={text.tools}>
        {TOOLS.map((tool) => (
          <label key={tool} title={labText.tools[tool].help}>
            <input
              type="radio"
              name="lab-tool"
              checked={tool === lab.tool.value}
              onChange={() => {
                lab.tool.value = tool;
              }}
            />
            <ToolIcon tool={tool} />
            {labText.tools[tool].label}
          </label>
        ))}
      </div>
      <LabTank lab={lab} />
      <div class="lab-transport">
        <Transport player={lab.playback} />
        <button type="button" class="lab-word-button" onClick={reseed}>
          {text.newSeed}
        </button>
        <button
          type="button"
          class="lab-word-button"
          aria-label={text.emptyTankLabel}
          onClick={() => lab.takeAway(emptied, text.emptied)}
        >
          {text.emptyTank}
        </button>
      </div>
    </div>
  );
}
