import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

describe('the docs', () => {
  it.each(pages)('link only to files that exist, in %s', (page) => {
    const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g)].map(
      ([, target]) => target,
    );

    expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
  });

  it('list every setting', () => {
    const namesIn = (file: string) =>
      new Set(readFileSync(file, 'utf8').match(/COURTROLL_[A-Z_]+/g));

    expect(namesIn('docs/configuration.md')).toEqual(namesIn('libs/installation/src/settings.ts'));
  });
});
