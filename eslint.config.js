// Lint rules, including the one-way order of imports between folders.
import eslint from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Highest layer first. A folder may import from its own layer and from those after it.
const layers = {
  harness: [['cli'], ['report', 'gate', 'fuzz', 'suite', 'corpus'], ['reduce'], ['compare'], ['exec']],
  interpreter: [
    ['cli'],
    ['modules'],
    ['compiler'],
    ['syntax', 'builtins'],
    ['io', 'regex', 'pack'],
    ['runtime'],
    ['unicode', 'os'],
  ],
};

function layerRules(product, otherProduct) {
  return layers[product].flatMap((folders, depth) => {
    const above = layers[product].slice(0, depth).flat();
    const patterns = [
      { regex: `/${otherProduct}/src/`, message: 'The harness and the interpreter share no code.' },
      ...above.map((folder) => ({
        regex: `^(\\.\\./)+${folder}/`,
        message: `${folder}/ is a higher layer: take an interface handed in from above.`,
      })),
    ];
    return folders.map((folder) => ({
      files: [`${product}/src/${folder}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    }));
  });
}

export default typescript.config(
  { ignores: ['dist', 'reports', '.tap'] },
  eslint.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-duplicate-imports': 'error',
      // Perl strings are bytes: control characters in patterns are everyday data here.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layerRules('harness', 'interpreter'),
  layerRules('interpreter', 'harness'),
);
