// Makes a checkout ready to run: installs the packages and builds, each only when it is out of date.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Standard output is kept for the job that follows.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

// npm itself calls this with --no-install, when it has just installed the packages.
const mayInstall = !process.argv.includes('--no-install');
if (mayInstall && modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`);
const sources = [...filesIn('src'), ...filesIn('scripts'), 'tsconfig.build.json', 'package-lock.json'];
const built = modified('dist/types/index.d.ts');
if (sources.some((file) => modified(file) > built)) {
  run('node scripts/build.js');
}
