import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const MODULE_ID = 'virtual:wasm-kernels';
const SOURCES = 'src/kernels/wasm/assembly';
const CACHE = 'node_modules/.cache/kernels';
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];

async function compile(files: string[]): Promise<Buffer> {
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const file of files) hash.update(readFileSync(file));
  const output = join(CACHE, `${hash.digest('hex')}.wasm`);
  if (!existsSync(output)) {
    mkdirSync(CACHE, { recursive: true });
    const { default: asc } = await import('assemblyscript/asc');
    const draft = `${output}.${randomUUID()}.wasm`;
    const { error, stderr } = await asc.main([join(SOURCES, 'index.ts'), '-o', draft, ...FLAGS]);
    if (error) throw new Error(`The kernels do not compile:\n${stderr.toString()}`);
    renameSync(draft, output);
  }
  return readFileSync(output);
}

/** Inlines the compiled kernels as base64, so that the worker, the command line and the tests load them alike. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    resolveId: (id) => (id === MODULE_ID ? `\0${MODULE_ID}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE_ID}`) return undefined;
      const files = readdirSync(SOURCES).map((name) => join(SOURCES, name));
      files.forEach((file) => this.addWatchFile(join(process.cwd(), file)));
      return `export default '${(await compile(files)).toString('base64')}';`;
    },
  };
}
