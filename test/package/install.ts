// Installs the package as a user does, into a folder outside the checkout.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from '../support/cli.js';

export const TOOLS = join(ROOT, 'test/tools');

/** The path of a program in test/tools. */
export function tool(name) {
  const path = join(TOOLS, 'node_modules/.bin', name);
  if (!existsSync(path)) throw new Error(`These tests need ${name}. Run: npm ci --prefix test/tools`);
  return path;
}

/** An empty project that lasts as long as the test file. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'hashi-user-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');

  /** Returns standard output, and throws all the output if the program fails. */
  const run = (program, args, env = {}) => {
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: Infinity, timeout: 240_000 };
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      ...options,
      env: { ...process.env, ...env },
    });
    if (status !== 0)
      throw new Error(`${program} ${args.join(' ')} failed:\n${error ?? ''}${stdout}${stderr}`);
    return stdout;
  };
  const install = (source) => run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
  return {
    folder,
    run,
    install,
    write: (name, text) => writeFileSync(join(folder, name), text),
    /** Packs the checkout and installs that. Returns the tarball's name. */
    installPacked() {
      const tarball = run('npm', ['pack', '--silent', ROOT]).trim();
      install(`./${tarball}`);
      return tarball;
    },
  };
}
