import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each program runs from a folder in dist, in the checkout and in an installed package alike. */
export function productVersion(): string {
  return (
    JSON.parse(readFileSync(join(__dirname, '..', '..', 'package.json'), 'utf8')) as {
      version: string;
    }
  ).version;
}
