import { writeFileSync } from 'node:fs';
import { JSON_SCHEMAS } from '../dist/schema/json-schemas.js';

for (const [name, schema] of Object.entries(JSON_SCHEMAS)) {
  const file = new URL(`../dist/${name}.schema.json`, import.meta.url);
  writeFileSync(file, `${JSON.stringify(schema, null, 2)}\n`);
}
