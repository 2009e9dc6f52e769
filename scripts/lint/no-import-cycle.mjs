// Refuses an import that leads back to its own file. Unlike `import-x/no-cycle` it follows imports of
// types too, since they tie two files together just as much. Nx refuses cycles between projects.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

/** Entities name each other. */
const isEntity = (file) => /\.entit(y|ies)\.ts$/.test(file);
const known = new Map();

function resolve(from, path) {
  if (!path.startsWith('.')) return undefined;
  const base = join(dirname(from), path);
  return [`${base}.ts`, join(base, 'index.ts')].find((file) => existsSync(file) && !isEntity(file));
}

/** What a file imports at its top. A lazy `import()` is how a page opens another, and makes no cycle. */
function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { statements } = ts.createSourceFile(
      file,
      readFileSync(file, 'utf8'),
      ts.ScriptTarget.Latest,
    );
    const files = statements.flatMap(
      (each) => resolve(file, each.moduleSpecifier?.text ?? '') ?? [],
    );
    known.set(file, { mtimeMs, files });
  }
  return known.get(file).files;
}

function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayTo(goal, next, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{way}}.' } },
  create({ filename, report }) {
    const check = ({ source }) => {
      const imported = source && resolve(filename, source.value);
      const files = imported && wayTo(filename, imported, new Set());
      if (!files) return;
      const way = files.map((file) => relative(dirname(filename), file)).join(' → ');
      report({ node: source, messageId: 'cycle', data: { way } });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
