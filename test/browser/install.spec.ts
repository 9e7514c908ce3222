import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { startServer } from './start-site.ts';
import { serveFolder } from './static-host.ts';
import { deskOf, expect, solutionOf, test } from './student.ts';

// The machine's own Node, as a user has it, and not the newer one among the project's tools.
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
const env = { ...process.env, PATH: PATH.join(delimiter) };

async function passCohesion(page, address) {
  await page.goto(address);
  await page.getByRole('main').locator('a[href$="/modules/8/"]').first().click();
  const desk = await deskOf(page, 'cohesion');
  await desk.run(solutionOf('cohesion'));
  await desk.waitForStep(5);
  await desk.check('passed');
  return desk;
}

test.describe('the packed package, installed outside the checkout', () => {
  test.describe.configure({ mode: 'default' });
  let cwd = '';
  const run = (command) => spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });

  test.beforeAll(() => {
    cwd = mkdtempSync(join(tmpdir(), 'schooling-'));
    // The site is built already, and other tests are reading it.
    const packed = execSync(`npm pack --silent --pack-destination "${cwd}"`, {
      env: { ...env, SCHOOLING_IS_INSTALLING: '1' },
    });
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    execSync(`npm install --offline --no-audit --silent ./${String(packed).trim()}`, { cwd, env });
  });
  test.afterAll(() => rmSync(cwd, { recursive: true }));

  test('exports the library, with types', () => {
    const program = `import { Flock, Vector } from 'schooling';
      const length: number = new Vector(3, 4).length();
      // @ts-expect-error
      const wrong: string = new Vector(0, 0).x;
      console.log(length, wrong, new Flock({ count: 7 }).cohesion);`;
    writeFileSync(join(cwd, 'use.ts'), program);
    const compiler = resolve('node_modules/typescript/bin/tsc');
    expect(run(`node "${compiler}" --strict --module nodenext use.ts`)).toMatchObject({ status: 0, stdout: '' });
    expect(run('node use.js').stdout.replace(/\p{Cc}\[\d+m/gu, '')).toBe('5 0 0.002\n');
  });

  test('simulates, with either engine', () => {
    writeFileSync(join(cwd, 'tank.json'), '{ "flocks": [{ "count": 20 }] }');
    for (const engine of ['library', 'fast'])
      expect(run(`npx --no schooling simulate tank.json --steps 15 --engine ${engine}`).stdout).toMatch(/^15,20,/m);
  });

  test('exports the site for a plain static host, and never into a folder of other files', async ({ page }) => {
    mkdirSync(join(cwd, 'mine'));
    writeFileSync(join(cwd, 'mine/index.html'), 'Mine');
    const { status, stderr } = run('npx --no schooling export mine');
    expect([status, stderr]).toEqual([2, expect.stringContaining('has other files')]);
    expect(existsSync(join(cwd, 'mine/modules'))).toBe(false);
    for (const _time of ['first', 'again']) expect(run('npx --no schooling export site').status).toBe(0);
    const host = await serveFolder(join(cwd, 'site'));
    await passCohesion(page, host.address);
    await host.stop();
  });

  test.describe('with --host', () => {
    test.use({ baseURL: 'http://classroom.test/' });

    test('serves a classroom over plain http, and explains a taken port', async ({ page }) => {
      const command = ['node_modules/schooling/lib/cli/main.js', '--host', '--port', '0'];
      const { address, stop } = await startServer('node', command, { cwd, env });
      try {
        const { port } = new URL(address);
        const second = run(`npx --no -- schooling --host --port ${port}`);
        expect([second.status, second.stderr]).toEqual([2, expect.stringContaining(`Port ${port} is in use`)]);
        const desk = await passCohesion(page, `http://classroom.test:${port}/`);
        expect(await page.evaluate(() => isSecureContext)).toBe(false);
        await desk.button('Share').click();
        await page.goto(await desk.root.getByLabel('Link', { exact: true }).inputValue());
        await expect((await deskOf(page, 'cohesion')).editor).toContainText('centre.minus');
        await page.goto(`http://classroom.test:${port}/work/`);
        await expect(page.getByRole('link', { name: /cohesion: passed/ })).toBeVisible();
      } finally {
        stop();
      }
    });
  });
});

test('a build for a sub-path works, and asks for nothing outside it', async ({ page }, { outputDir }) => {
  test.slow();
  const base = '/school/fish/';
  execSync(`astro build --silent --outDir "${outputDir}${base}"`, { env: { ...process.env, SCHOOLING_BASE: base } });
  const host = await serveFolder(outputDir);
  const address = new URL(base, host.address).href;
  const missing = [];
  page.context().on('response', (response) => response.status() === 404 && missing.push(response.url()));
  await passCohesion(page, address);
  for (const [path, sign] of [
    ['search/?q=cohesion', `main a[href^="${base}modules/"]`],
    ['lab/', '[data-step]:not([data-step="0"])'],
    ['aquarium/', '.cm-content'],
    ['teachers/8/', '.exercise-guide'],
    ['da/modules/8/#cohesion', '.cm-content'],
    ['da/search/?q=stime', `main a[href^="${base}da/modules/"]`],
  ]) {
    await page.goto(address + path);
    await expect(page.locator(sign).first()).toBeVisible();
    await expect(page.locator(`a[href^="/"]:not([href^="${base}"])`)).toHaveCount(0);
  }
  expect(missing).toEqual([]);
  await host.stop();
});
