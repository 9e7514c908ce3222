import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'src/kernel/assembly';
/** A module and not a .wasm file, so that every bundler carries it along and nothing has to be fetched. */
const OUTPUT = 'src/kernel/binary.js';
const OPTIONS =
  '-O3 --converge --enable simd --runtime stub --noAssert --uncheckedBehavior always --use abort= --disableWarning 112';

/** Compiles the kernel, unless it is up to date. The site's build and the unit tests both start with this. */
export default async function buildKernel(): Promise<void> {
  const hash = createHash('sha256').update(OPTIONS);
  for (const name of readdirSync(SOURCE).sort()) hash.update(readFileSync(`${SOURCE}/${name}`));
  const heading = `// Built from ${SOURCE}: ${hash.digest('hex')}\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(heading)) return;

  const { main } = await import('assemblyscript/asc');
  let binary = '';
  const { error, stderr } = await main([`${SOURCE}/index.ts`, '--outFile', 'kernel.wasm', ...OPTIONS.split(' ')], {
    writeFile(_name, contents) {
      binary = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw new Error(`The kernel did not compile.\n${stderr.toString()}`);
  writeFileSync(OUTPUT, `${heading}export default '${binary}';\n`);
}
