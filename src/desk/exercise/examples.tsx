import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** The worked example that a lesson last gave before an exercise. Failing that, its last listing. */
export function examplesBefore(id: string): Element[] {
  const earlier: Element[] = [];
  let block = document.getElementById(id)?.closest('.lesson > *')?.previousElementSibling;
  for (; block; block = block.previousElementSibling) earlier.push(block);
  const section = earlier.slice(
    0,
    Math.max(
      0,
      earlier.findIndex((one) => one.matches('h2')),
    ),
  );
  const example = earlier.find((one) => one.matches('.example'));
  // Listings under the exercise's own heading are nearer to it than an example under an earlier one.
  const listings =
    example && section.includes(example) ? [] : section.filter((one) => one.matches('.excerpt')).reverse();
  const fallback = example ?? earlier.find((one) => one.matches('.excerpt'));
  return [...(fallback && !listings.includes(fallback) ? [fallback] : []), ...listings];
}

/** A still copy: the figures that run stay in the lesson. */
export function Examples({ examples }: { examples: Element[] }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const copies = examples.map((example) => {
      const copy = document.createElement('template').content.ownerDocument.importNode(example, true);
      for (const live of copy.querySelectorAll('figure:not(.excerpt), astro-island, script, style')) live.remove();
      for (const named of copy.querySelectorAll('[id]')) named.removeAttribute('id');
      return copy.matches('.example') ? [...copy.childNodes] : [copy];
    });
    host.current?.replaceChildren(...copies.flat());
  }, []);
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
  return <div class="reading" ref={host} tabIndex={0} />;
}
