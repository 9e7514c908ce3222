import { parameterText } from '#text/parameters.ts';
import { settingsText } from '#text/settings.ts';
import { usualFlock, usualWorld } from './format.ts';
import { fileShape, type Shape, shapeAt } from './shape.ts';

/** The format as a JSON Schema, with the explanations and defaults that an editor can show. */
export function jsonSchema(): Shape & { title: string } {
  const schema = structuredClone(fileShape);
  const explain = (shape: Shape, defaults: object): void => {
    for (const [key, property] of Object.entries(shape.properties ?? {})) {
      if (key in parameterText) property.description = parameterText[key as keyof typeof parameterText].help;
      if (key in defaults) property.default = Reflect.get(defaults, key);
    }
  };
  const flock = shapeAt(['flocks', 0], schema);
  explain(schema, { seed: 1 });
  explain(shapeAt(['world'], schema), usualWorld());
  explain(flock, usualFlock());
  shapeAt(['count'], flock).description = settingsText.schema.count;
  return { title: settingsText.schema.title, ...schema };
}
