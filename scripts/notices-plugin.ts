/**
 * Writes the licences of the project and of every bundled library into the build. Vite's own list leaves out what
 * only workers and style sheets import.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const FILE_NAME = 'licenses.txt';
const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/((?:@[^/]+\/)?[^/.][^/]*))\//;

/** Code that reaches a build without being imported as a module. */
const UNSEEN = {
  everywhere: ['assemblyscript'],
  page: ['tailwindcss', '@fontsource-variable/inter', 'vite'],
};
/** Libraries that come already bundled into another one's file. */
const EMBEDDED: Record<string, string[]> = {
  'gpu.js': ['acorn', 'gpu-mock.js'],
  'ml-matrix': ['is-any-array', 'ml-array-max', 'ml-array-min', 'ml-array-rescale'],
};

/** Workers are bundled apart from the page, and before it. */
const folders = new Set<string>();

const note = (names: string[]): void => names.forEach((name) => folders.add(join('node_modules', name)));

export function noteLibraries(): Plugin {
  return {
    name: 'note-libraries',
    apply: 'build',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const [, folder, name] = PACKAGE_FOLDER.exec(id) ?? [];
        if (!folder) continue;
        folders.add(folder);
        note(EMBEDDED[name] ?? []);
      }
    },
  };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author, repository, homepage } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|copying|notice)([.-].*)?$/i.test(file));
  if (!license && files.length === 0) throw new Error(`The bundled library ${name} states no licence.`);
  const facts = {
    Licence: license?.type ?? license,
    Author: author?.name ?? author,
    Source: repository?.url ?? repository ?? homepage,
  };
  const lines = Object.entries(facts).flatMap(([label, value]) => (value ? `${label}: ${value}` : []));
  // Vite's file goes on to the libraries inside the tool itself, of which none is in a build.
  const texts = files.map((file) => read(file).split('# Licenses of bundled dependencies')[0].trim());
  return [[`${name} ${version}`, ...lines].join('\n'), ...texts].join('\n\n');
}

export function libraryNotices(): Plugin {
  return {
    ...noteLibraries(),
    name: 'library-notices',
    generateBundle() {
      note([...UNSEEN.everywhere, ...(this.environment.config.build.ssr ? [] : UNSEEN.page)]);
      const own = `Soliton Lab\n\n${readFileSync('LICENSE', 'utf8')}\nThis build includes the libraries below.`;
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      // The mark tells a browser the encoding where a host does not.
      const source = `\ufeff${[own, ...notices].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
      this.emitFile({ type: 'asset', fileName: FILE_NAME, source });
    },
  };
}
