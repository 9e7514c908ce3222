import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';

const modules = defineCollection({
  loader: glob({
    base: 'content/modules',
    pattern: '*/en.mdx',
    generateId: ({ entry }) => entry.split('/')[0] ?? entry,
  }),
  schema: z.object({
    title: z.string(),
    summary: z.string(),
    terms: z.array(z.string()).default([]),
    syntax: z.array(z.string()).default([]),
  }),
});

export const collections = { modules };
