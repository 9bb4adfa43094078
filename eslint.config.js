import { readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/*.contract.ts', '**/*.fixture.ts', 'infra/e2e/**'];

/** What each kind of project may import. The tags are in each project.json. */
const MAY_IMPORT = {
  kernel: [],
  domain: ['kernel', 'domain'],
  platform: ['kernel', 'domain', 'platform'],
  projection: ['kernel', 'domain', 'platform'],
  reports: ['kernel', 'domain', 'platform', 'projection'],
  service: ['kernel', 'domain', 'platform', 'projection', 'reports'],
  cli: ['kernel', 'domain', 'platform', 'projection', 'reports', 'service'],
  web: [],
  testing: ['*'],
};

const libs = new URL('./libs/', import.meta.url);
const DOMAINS = readdirSync(libs).filter((library) =>
  JSON.parse(readFileSync(new URL(`${library}/project.json`, libs), 'utf8')).tags.includes(
    'domain',
  ),
);

const PURE_PACKAGES = ['zod', 'temporal-polyfill', 'mustache'];

function boundaries({ isTest }) {
  const depConstraints = Object.entries(MAY_IMPORT).map(([sourceTag, tags]) => ({
    sourceTag,
    onlyDependOnLibsWithTags: tags,
    ...(['kernel', 'domain'].includes(sourceTag) && !isTest
      ? { allowedExternalImports: PURE_PACKAGES }
      : {}),
  }));
  const allow = isTest ? ['@courtroll/test-*'] : [];
  return { '@nx/enforce-module-boundaries': ['error', { allow, depConstraints }] };
}

export default typescript.config(
  { ignores: ['dist', 'coverage', 'data', '.nx', '.cache', '**/graphql-env.d.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    plugins: { '@nx': nx },
    languageOptions: { globals: globals.node },
    rules: {
      ...boundaries({ isTest: false }),
      eqeqeq: 'error',
      'max-lines': ['error', 350],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: TESTS,
    // The rules that need types are in .oxlintrc.json, which runs them in a tenth of the time.
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // The rules of the court are pure: time, ids and state reach them only as arguments.
    files: DOMAINS.map((library) => `libs/${library}/**/*.ts`),
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'Date', 'process', 'fetch', 'crypto'],
    },
  },
  {
    files: ['services/web/src/**'],
    ...reactHooks.configs.flat.recommended,
    languageOptions: { globals: globals.browser },
  },
  {
    files: TESTS,
    languageOptions: { globals: globals.jest },
    rules: {
      ...boundaries({ isTest: true }),
      'max-lines': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);
