// Writes the JSON Schema of results.json from the schema that the harness itself reads it with.
import { writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { resultsJsonSchema } from '../harness/src/compare/results.ts';

const text = await format(JSON.stringify(resultsJsonSchema()), { parser: 'json', printWidth: 110 });
writeFileSync(new URL('../docs/results.schema.json', import.meta.url), text);
