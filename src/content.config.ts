import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { BUILT_LANGUAGE } from './course/translation/languages.ts';

const modules = defineCollection({
  loader: glob({
    base: 'content/modules',
    pattern: `*/${BUILT_LANGUAGE}.mdx`,
    generateId: ({ entry }) => entry.split('/')[0] ?? entry,
  }),
  schema: z.object({
    title: z.string(),
    summary: z.string(),
    terms: z.array(z.string()).default([]),
    syntax: z.array(z.string()).default([]),
  }),
});

const plan = z
  .array(z.tuple([z.number(), z.string()]))
  .refine(
    (rows) => rows.reduce((sum, [minutes]) => sum + minutes, 0) === 90,
    'The minutes of a plan must add up to 90.',
  );

const guides = defineCollection({
  loader: glob({
    base: 'content/modules',
    pattern: `*/teacher.${BUILT_LANGUAGE}.mdx`,
    generateId: ({ entry }) => entry.split('/')[0] ?? entry,
  }),
  schema: z.object({
    goals: z.array(z.string()).min(2),
    plan,
    secondPlan: plan.optional(),
  }),
});

const pages = defineCollection({
  loader: glob({
    base: 'content',
    pattern: `*/${BUILT_LANGUAGE}.mdx`,
    generateId: ({ entry }) => entry.split('/')[0] ?? entry,
  }),
});

export const collections = { modules, guides, pages };
