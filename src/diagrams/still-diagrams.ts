import { saveDiagramBeside } from './save-svg.ts';

// A diagram drawn at build time is no island, so its button is wired up here.
for (const button of document.querySelectorAll('[data-still-diagram] [data-save-diagram]')) {
  button.addEventListener('click', () => saveDiagramBeside(button));
}
