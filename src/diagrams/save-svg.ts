import { diagramText } from '#text/diagrams.ts';
import { download } from '../browser/download.ts';

/** Saves the drawing in the diagram view that the button belongs to. */
export function saveDiagramBeside(button: Element): void {
  const drawing = button.closest('.diagram')?.querySelector('svg.uml');
  if (drawing) download(diagramText.fileName, 'image/svg+xml', new XMLSerializer().serializeToString(drawing));
}
