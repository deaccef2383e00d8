#!/usr/bin/env node
import { existsSync } from 'node:fs';

const program = new URL('../dist/cli/main.js', import.meta.url);
if (!existsSync(program)) {
  console.error('Soliton Lab is not built yet. Run "npm run build" first.');
  process.exit(1);
}
await import(program.href);
