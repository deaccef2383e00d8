import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import sirv from 'sirv';
import { InputError } from '../language/input-error';

export const DEFAULT_PORT = 4173;

/** dist/page, wherever under dist the bundler has put this code. */
function pageFolder(): string {
  for (
    let folder = dirname(fileURLToPath(import.meta.url)), depth = 0;
    depth < 3;
    folder = dirname(folder), depth++
  ) {
    if (existsSync(join(folder, 'page', 'index.html'))) return join(folder, 'page');
  }
  throw new InputError('The page is not built. Run "npm run build" first.');
}

async function serve({ port: text }: { port: string }): Promise<void> {
  const port = /^\d+$/.test(text) ? Number(text) : NaN;
  if (!(port <= 65535))
    throw new InputError(`A port is a whole number from 0 to 65535, not "${text}".`, { key: '--port' });
  // Outside its development mode sirv serves from a list of the folder's files, so no path can lead out of it.
  const server = createServer(sirv(pageFolder(), { etag: true }));
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) =>
      reject(
        new InputError(code === 'EADDRINUSE' ? `Port ${port} is in use. Choose another.` : message, {
          key: '--port',
        }),
      ),
    );
    server.listen(port, '127.0.0.1', resolve);
  });
  console.log(`Soliton Lab is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}

export const serveCommand = new Command('serve')
  .description('serve the page on 127.0.0.1 (the default command)')
  .option('--port <number>', 'the port; 0 takes a free one', String(DEFAULT_PORT))
  .action(serve);
