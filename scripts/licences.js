import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './parts.js';

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folders of the packages that esbuild has taken code from. */
export function bundledPackages(metafiles) {
  const files = metafiles.flatMap(({ outputs }) => Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs)));
  return files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []).map((to) => join(root, to));
}

function locate(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return from === dirname(from) ? undefined : locate(name, dirname(from));
}

/** The packages that source files import, with all they depend on: Next.js does not say which of them it took. */
export function importedPackages(files) {
  const folders = new Set();
  const add = (name, from) => {
    const folder = locate(name, from);
    if (!folder || folders.has(folder)) return;
    folders.add(folder);
    for (const dependency of Object.keys(manifestOf(folder).dependencies ?? {})) add(dependency, folder);
  };
  for (const file of files) {
    const imports = readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import[ (])'((?:@[\w.-]+\/)?\w[\w.-]*)/g);
    for (const [, name] of imports) add(name, root);
  }
  return [...folders];
}

function noticeOf(folder) {
  const { name, version, license = 'no licence named', author } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8'));
  const credit = author ? `By ${author.name ?? author}. ` : '';
  return [`${name} ${version} (${license})`, texts.join('\n') || `${credit}The package holds no text of its licence.`];
}

/** One text with the notices of the packages in these folders, and `others` by title. */
export function licences(folders, others = {}) {
  const notices = Object.entries({ ...others, ...Object.fromEntries([...new Set(folders)].sort().map(noticeOf)) });
  const rule = '='.repeat(80);
  return [
    'These parts of Armatura are the work of others, under their own licences.\n',
    ...notices.map(([title, text]) => `${rule}\n${title}\n${rule}\n\n${text.trim()}\n`),
  ].join('\n');
}
