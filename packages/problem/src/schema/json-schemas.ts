import * as z from 'zod';
import { problemSchema } from './problem-schema.js';
import { resultSchema } from './result-schema.js';

const table = z.string().describe('The path of a CSV, TSV or xlsx table, relative to this file.');

const problemFile = problemSchema.extend({
  objects: z.union([problemSchema.shape.objects, table]),
});

/** Draft 7 is the one that editors support best. */
function jsonSchemaOf(schema: z.ZodType, title: string): object {
  return z.toJSONSchema(schema.meta({ title }), { target: 'draft-7', io: 'input' });
}

export const JSON_SCHEMAS = {
  problem: jsonSchemaOf(problemFile, 'mblp problem, format 1'),
  result: jsonSchemaOf(resultSchema, 'mblp result, format 1'),
};
