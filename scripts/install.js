// Installs the dependencies unless node_modules already matches the lock file.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.lock-hash';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  // No install script is needed; that of gpu.js's optional Node binding would compile for minutes.
  execSync('npm install --include=dev --ignore-scripts --no-save', { stdio: 'inherit' });
  writeFileSync(stamp, wanted);
}
