import { FaultError } from '../fault.ts';
import { type Exports, MODULE_PARAMETERS, type ModuleBody, moduleLinks } from '../module-links.ts';
import { type CompiledFile, importedFile, type Program } from '../program.ts';
import { evaluate } from './evaluate.ts';
import { type Hooks, hooksFor, untracedHooks } from './hooks.ts';
import { advise } from './output.ts';

/** Runs a program's files as modules, each once, as they import each other. */
export class Linker {
  private readonly program: Program;
  private readonly packages: Map<string, Exports>;
  private readonly author: 'student' | 'course';
  private readonly moreHooks: object;
  private readonly loaded = new Map<string, Exports>();
  private readonly loading = new Set<string>();

  constructor(
    program: Program,
    packages: Record<string, Exports>,
    author: 'student' | 'course' = 'student',
    moreHooks = {},
  ) {
    this.moreHooks = moreHooks;
    this.program = program;
    this.packages = new Map(Object.entries(packages));
    this.author = author;
  }

  load(file: string): Exports {
    const known = this.loaded.get(file);
    if (known) return known;
    const compiled = this.program[file];
    if (!compiled) throw new FaultError('no-such-file', { name: file });
    const exports: Exports = Object.create(null);
    this.loaded.set(file, exports);
    this.loading.add(file);
    try {
      this.evaluate(file, compiled, exports);
    } catch (error) {
      this.loaded.delete(file);
      throw error;
    } finally {
      this.loading.delete(file);
    }
    return exports;
  }

  private evaluate(file: string, compiled: CompiledFile, exports: Exports): void {
    const isStudent = this.author === 'student';
    if (isStudent) for (const slip of compiled.advice) advise(slip);
    // The wrapper shares the first line, so that stack traces give the student's own line numbers.
    const wrapped = `(function(${MODULE_PARAMETERS},__schooling){${compiled.code}})`;
    const body = evaluate(wrapped, isStudent ? file : undefined) as ModuleBody<Hooks>;
    const hooks = isStudent ? Object.assign(hooksFor(file, this.program), this.moreHooks) : untracedHooks;
    body(exports, (from) => this.require(from, file, compiled), moduleLinks, hooks);
  }

  private require(from: string, file: string, { imports }: CompiledFile): Exports {
    const statements = imports.filter((statement) => statement.from === from);
    const target = importedFile(from, file);
    if (!this.packages.has(from) && !this.program[target]) {
      throw new FaultError('no-such-file', { name: from }, { file, line: statements[0]?.line ?? 1 });
    }
    const exports = this.packages.get(from) ?? this.load(target);
    // Two files may import each other; the one that is still loading has not exported anything yet.
    if (this.loading.has(target)) return exports;
    for (const { names, line } of statements) {
      const name = names.find((wanted) => !(wanted in exports));
      if (name) throw new FaultError('no-such-export', { name, from }, { file, line });
    }
    return exports;
  }
}
