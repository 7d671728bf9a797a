import type { Problem } from './problem.js';
import { validateProblem } from './schema/validate.js';
import { parseJson } from './text/json.js';
import { isJson, textSource } from './text/source.js';
import { parseYaml } from './text/yaml.js';

/** As `parseProblem`, from JSON or YAML. Faults give their lines, and `name` as their file. */
export function parseProblemText(text: string, name?: string): Problem {
  return validateProblem(textSource(text, isJson(text, name) ? parseJson : parseYaml, name));
}
