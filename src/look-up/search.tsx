import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { searchText } from '#text/look-up.ts';
import { fill } from '../i18n/template.ts';
import { routeToShared } from '../routing/routes.ts';

interface Section {
  title: string;
  url: string;
  /** From our own pages, escaped by Pagefind, with the matches in `<mark>`. */
  excerpt: string;
  locations: number[];
}

interface Pagefind {
  search(
    query: string,
  ): Promise<{ results: { data(): Promise<{ meta: { title: string }; sub_results: Section[] }> }[] }>;
}

type Found = Section & { page: string };

const MOST_PER_PAGE = 4;

async function find(query: string): Promise<Found[]> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ routeToShared('pagefind/pagefind.js'));
  const pages = await Promise.all((await pagefind.search(query)).results.map((result) => result.data()));
  const isNamed = ({ title }: Section): number => Number(title.toLowerCase().includes(query.toLowerCase()));
  const best = (a: Section, b: Section): number => isNamed(b) - isNamed(a) || b.locations.length - a.locations.length;
  return pages
    .flatMap(({ meta, sub_results }) =>
      sub_results
        .sort(best)
        .slice(0, MOST_PER_PAGE)
        .map((section) => ({ ...section, page: meta.title })),
    )
    .sort((a, b) => isNamed(b) - isNamed(a));
}

export function Search(): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const found = useSignal<Found[]>([]);
  const news = useSignal('');
  const search = async (): Promise<void> => {
    const query = box.current?.value.trim() ?? '';
    history.replaceState(null, '', query ? `?q=${encodeURIComponent(query)}` : location.pathname);
    const results = query ? await find(query).catch(() => undefined) : [];
    if (query !== box.current?.value.trim()) return;
    const count = results?.length ?? 0;
    found.value = results ?? [];
    const counted =
      [fill(searchText.nothing, { query }), searchText.foundOne][count] ?? fill(searchText.found, { count });
    news.value = !results ? searchText.failed : query && counted;
  };
  useEffect(() => {
    if (box.current) box.current.value ||= new URLSearchParams(location.search).get('q') ?? '';
    box.current?.focus();
    void search();
  }, []);

  return (
    <search class="search">
      <input
        type="search"
        ref={box}
        aria-label={searchText.label}
        placeholder={searchText.label}
        onInput={() => void search()}
      />
      <p role="status">{news.value}</p>
      <ol>
        {found.value.map(({ title, url, excerpt, page }) => (
          <li>
            <p class="kicker">{page}</p>
            <a href={url}>{title}</a>
            <p dangerouslySetInnerHTML={{ __html: excerpt }} />
          </li>
        ))}
      </ol>
    </search>
  );
}
