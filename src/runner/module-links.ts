export type Exports = Record<string, unknown>;

/** A compiled file is the body of such a function, with `MODULE_PARAMETERS` as its first parameters. */
export type ModuleBody<Hooks = void> = (
  exports: Exports,
  require: (from: string) => Exports,
  links: typeof moduleLinks,
  hooks: Hooks,
) => void;

export const MODULE_PARAMETERS = 'exports, require, __links';

type Binding = [name: string, get: () => unknown, set?: (value: unknown) => void];

/** What compiled `export` statements call. Exports are live, and their names sorted, as in a real module. */
export const moduleLinks = {
  noSelf(): never {
    throw new ReferenceError('self is not defined');
  },
  expose(exports: Exports, bindings: Binding[]): void {
    for (const [name, get, set] of bindings) {
      // Assigning to an import is a type error, and those never stop a program.
      const replace = (value: unknown): unknown => Object.defineProperty(exports, name, { value, writable: true });
      Object.defineProperty(exports, name, { get, set: set ?? replace, enumerable: true, configurable: true });
    }
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(exports)).sort(byName)) {
      delete exports[name];
      Object.defineProperty(exports, name, descriptor);
    }
  },

  /** Exports another module's names as `[own, theirs]`, or else all of them. A name that it lacks was a type. */
  passOn(exports: Exports, other: Exports, names?: [string, string][]): void {
    const all = Object.keys(other).filter((name) => name !== 'default' && !(name in exports));
    const wanted = names ?? all.map((name): [string, string] => [name, name]);
    moduleLinks.expose(
      exports,
      wanted.filter(([, theirs]) => theirs in other).map(([own, theirs]): Binding => [own, () => other[theirs]]),
    );
  },
};

function byName([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}
