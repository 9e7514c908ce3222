import type { JSX } from 'preact';
import { DiagramView } from './diagram-view.tsx';
import { diagramFromCode } from './from-code.ts';

export function CodeDiagram({ sources }: { sources: string[] }): JSX.Element {
  return <DiagramView diagram={diagramFromCode(sources)} />;
}
