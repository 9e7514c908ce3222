import { useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { labText } from '#text/lab.ts';
import { routeTo } from '../routing/routes.ts';
import { Icon } from '../stage/icon.tsx';
import { Inspector } from '../stage/inspector/inspector.tsx';
import { Tabs } from '../stage/tabs.tsx';
import { ExperimentSection } from './experiment/experiment-section.tsx';
import { Lab, type Panel } from './lab.ts';
import { NoticeStrip } from './notice-strip.tsx';
import { acceptDropAndPaste, arrive } from './opening.ts';
import { FilePanel } from './panels/file-panel.tsx';
import { FlockPanel } from './panels/flock-panel.tsx';
import { ViewPanel } from './panels/view-panel.tsx';
import { WaterPanel } from './panels/water-panel.tsx';
import type { Preset } from './presets.ts';
import { StatisticsStrip } from './statistics-strip.tsx';
import { LabStage } from './tank/lab-stage.tsx';

interface Props {
  presets: Preset[];
}

export function LabPage({ presets }: Props): JSX.Element {
  const lab = useMemo(() => new Lab(presets[0]), []);
  const bigSchool = routeTo('big-school/');
  const isReady = useSignal(false);
  const isDropping = useSignal(false);
  useEffect(() => {
    acceptDropAndPaste(lab, (isOver) => {
      isDropping.value = isOver;
    });
    void arrive(lab).then(() => {
      isReady.value = true;
    });
  }, []);
  return (
    <div class="lab" data-lab data-state={isReady.value ? lab.playback.state.value : 'idle'}>
      <header class="lab-heading">
        <h1>{labText.title}</h1>
        <Presets lab={lab} presets={presets} />
        <a href="#experiment">
          {labText.experiment.kicker}
          <Icon name="down" />
        </a>
      </header>
      <div class="lab-card">
        <NoticeStrip lab={lab} bigSchool={bigSchool} />
        <LabStage lab={lab} />
        <Panels lab={lab} schema={routeTo('lab/settings.schema.json')} />
        <StatisticsStrip playback={lab.playback} />
      </div>
      <ExperimentSection lab={lab} bigSchool={bigSchool} />
      {isDropping.value && <p class="lab-drop">{labText.file.drop}</p>}
    </div>
  );
}

function Presets({ lab, presets }: { lab: Lab; presets: Preset[] }): JSX.Element {
  const pick = (preset: Preset): void => {
    const hasOwn = lab.settings.value !== lab.preset.value?.settings;
    lab.open(preset.settings, hasOwn ? { text: preset.watch } : undefined, preset);
    if (preset.settings.flocks.every(({ count }) => count === 0)) lab.tool.value = 'fish';
  };
  return (
    <fieldset class="lab-presets" aria-label={labText.presets}>
      {presets.map((preset) => (
        <button type="button" key={preset.id} aria-pressed={preset === lab.preset.value} onClick={() => pick(preset)}>
          {preset.name}
        </button>
      ))}
    </fieldset>
  );
}

function Panels({ lab, schema }: { lab: Lab; schema: string }): JSX.Element {
  const current = lab.panel.value;
  const tabs = (Object.keys(labText.panels) as Panel[]).map((key) => ({ key, label: labText.panels[key] }));
  const pick = (panel: Panel): void => {
    lab.panel.value = panel;
  };
  useSignalEffect(() => {
    if (lab.inspected.selectedFish.value !== undefined) pick('inspect');
  });
  return (
    <section class="lab-panels" aria-label={labText.controls}>
      <div class="pane-bar">
        <Tabs label={labText.controls} tabs={tabs} current={current} onPick={pick} />
      </div>
      <div class="lab-panel" key={current} role="tabpanel" aria-label={labText.panels[current]}>
        {current === 'flocks' && <FlockPanel lab={lab} />}
        {current === 'water' && <WaterPanel lab={lab} />}
        {current === 'view' && <ViewPanel lab={lab} />}
        {current === 'inspect' && <Inspector player={lab.inspected} />}
        {current === 'file' && <FilePanel lab={lab} schema={schema} />}
      </div>
    </section>
  );
}
