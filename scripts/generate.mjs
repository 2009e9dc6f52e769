// Rewrites the files that derive from others: the role sheet as code, and docs/openapi.json.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, build, run } from './steps.mjs';

run(process.execPath, ['scripts/generate-sheet.mjs']);
build('cli');
const document = execFileSync(process.execPath, ['dist/server/cli.js', 'openapi'], {
  cwd: ROOT,
  maxBuffer: 2 ** 26,
});
writeFileSync(join(ROOT, 'docs/openapi.json'), document);
