import * as z from 'zod/mini';

// A class diagram as data, which is what a check is given. It is saved too, so add to it and never change it.

const member = {
  name: z.string(),
  visibility: z.enum(['public', 'protected', 'private']),
  isStatic: z.optional(z.boolean()),
};

const attribute = z.object({
  ...member,
  /** As written in code. Empty if it is not known. */
  type: z.string(),
  /** When the type is a class: how firmly the owner holds it. A plain association if absent. */
  link: z.optional(z.enum(['association', 'aggregation', 'composition'])),
  /** Overrides the multiplicity that follows from the type. */
  multiplicity: z.optional(z.string()),
});

const method = z.object({
  ...member,
  parameters: z.string(),
  returns: z.string(),
  isAbstract: z.optional(z.boolean()),
});

const classBox = z.object({
  name: z.string(),
  kind: z.enum(['class', 'abstract', 'interface', 'library']),
  extends: z.optional(z.string()),
  implements: z.optional(z.array(z.string())),
  attributes: z.array(attribute),
  methods: z.array(method),
});

export const diagramSchema = z.object({ classes: z.array(classBox) });

export type Diagram = z.infer<typeof diagramSchema>;
export type ClassBox = z.infer<typeof classBox>;
export type Attribute = z.infer<typeof attribute>;
export type Method = z.infer<typeof method>;
export type Visibility = Attribute['visibility'];
export type LinkKind = NonNullable<Attribute['link']>;
