import { assertResultOf, InputError, warningsOf } from '@mblp/problem';
import type { GivenLayout, PartModel, Problem, Result } from '@mblp/problem';
import { readProblemFrom, readResultFrom, type Disk } from '@mblp/problem/reading';
import { packMeshes } from '@mblp/report/internal';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { isAttachment, stemOf, type Project } from '../page-data.js';
import { pinned } from './editing-desk.js';

const STEP_NAME = /\.(ste?p|p21)$/i;
/** Of a coordinate: less is rounding. */
const SAME = 1e-9;
const RESULT_KEY = /^\s*layouts\s*:|"layouts"\s*:/m;

export interface Opened {
  /** Absent where only a result was given, for the problem in hand. */
  project?: Omit<Project, 'result'>;
  result?: Result<GivenLayout>;
  /** Those in hand, where a result alone has their parts where they are pinned. */
  pins: string[];
  /** The command line's notes and warnings. */
  remarks: string[];
}

/** The problem on the page, as it stands and as it was opened. */
interface InHand {
  problems: Problem[];
  pins: string[];
  layout?: GivenLayout;
}

/** Files that were dropped together have no folders, so only the last name of a path counts. */
function diskOf(files: File[]): Disk {
  return {
    async read(path, most) {
      const name = path.replace(/^.*\//s, '');
      if (STEP_NAME.test(name)) {
        throw new Error('STEP needs the command line; run mblp edit on this problem');
      }
      const file =
        files.findLast((own) => own.name === name) ??
        files.findLast((own) => own.name.toLowerCase() === name.toLowerCase());
      if (!file) throw new Error('there is no such file; drop it on the page too');
      return new Uint8Array(await file.slice(0, most + 1).arrayBuffer());
    },
    locate: (reference) => reference,
    openCache: async () => ({
      hashOf: (content) =>
        bytesToHex(sha256(typeof content === 'string' ? utf8ToBytes(content) : content)),
      cached: (_, make) => make(),
    }),
  };
}

/** By its first keys, in any encoding. */
async function isResult(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 2 ** 20)
    .text()
    .catch(() => '');
  return RESULT_KEY.test(start.replaceAll('\0', ''));
}

async function sorted(files: File[]): Promise<{ problem?: File; result?: File }> {
  const documents = files.filter((file) => !isAttachment(file));
  const areResults = await Promise.all(documents.map(isResult));
  const [problem, result] = (['problem', 'result'] as const).map((kind) => {
    const found = documents.filter((_, k) => areResults[k] === (kind === 'result'));
    if (found.length <= 1) return found.at(0);
    const names = found.map(({ name }) => name).join(', ');
    throw new InputError(`open one ${kind} at a time, not ${names}`);
  });
  return { problem, result };
}

/** A result that was saved from the page belongs to the problem with its pins. */
function ownersFor({ layouts: [layout] }: Result<GivenLayout>, inHand?: InHand): Problem[] {
  if (!inHand) return [];
  const { problems, pins } = inHand;
  const isPlaced = pins.every((id) => layout?.placements.some((at) => at.id === id));
  return isPlaced ? [...problems, pinned(problems[0], pins, layout)] : problems;
}

/** The pins that a result leaves where they are. Any other would fix a place that nobody chose. */
function pinsKept({ layouts: [next] }: Result<GivenLayout>, { pins, layout }: InHand): string[] {
  return pins.filter((id) => {
    const [was, is] = [layout, next].map((own) => own?.placements.find((at) => at.id === id));
    const isNear = (key: 'x' | 'y' | 'z' | 'angle'): boolean =>
      Math.abs((was?.[key] ?? 0) - (is?.[key] ?? 0)) <= SAME * Math.abs(was?.[key] ?? 0);
    return was && is && (['x', 'y', 'z', 'angle'] as const).every(isNear);
  });
}

/** Refuses a result that belongs to none of these problems, in the terms of the first. */
function assertMatching(problems: Problem[], result: Result<GivenLayout>, file: string): void {
  const faults = problems.map((problem) => {
    try {
      assertResultOf(problem, result);
      return [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error.faults.map((fault) => ({ file, ...fault }));
    }
  });
  if (faults.length === 0)
    throw new InputError([{ file, message: 'is a result; open its problem with it' }]);
  if (faults.every(({ length }) => length > 0)) throw new InputError(faults[0]);
}

/**
 * Reads a problem with its table, models and result. What is missing may be among the `earlier`
 * files, and a result that comes alone must belong to one of the problems `inHand`.
 */
export async function openFiles(files: File[], earlier: File[], inHand?: InHand): Promise<Opened> {
  const disk = diskOf([...earlier, ...files]);
  let given = await sorted(files);
  const isAddition = !given.problem && !given.result;
  if (isAddition) given = await sorted(earlier);
  const [remarks, read] = [[] as string[], new Set<string>()];
  const models: [string, PartModel][] = [];
  const options = {
    onNotice: (text: string) => remarks.push(`note: ${text}`),
    onWarning: (text: string) => remarks.push(`warning: ${text}`),
    onFile: (path: string) => read.add(path.replace(/^.*\//s, '').toLowerCase()),
    onModel: (id: string, model: PartModel) => models.push([id, model]),
  };
  const path = given.problem?.name;
  const problem = path === undefined ? path : await readProblemFrom(disk, path, options);
  // A file that no problem names gets the words that it would on the command line.
  if (isAddition && !files.some(({ name }) => read.has(name.toLowerCase()))) {
    await readProblemFrom(disk, files[0].name, {});
  }
  if (problem) warningsOf(problem).forEach(options.onWarning);
  const result = given.result && (await readResultFrom(disk, given.result.name, options));
  if (result && given.result) {
    const owners = problem ? [problem] : ownersFor(result, inHand);
    assertMatching(owners, result, given.result.name);
    if (!problem && result.layouts.length === 0 && !result.nearestAttempt) {
      throw new InputError([{ file: given.result.name, message: 'holds no layout' }]);
    }
  }
  const project = problem && { stem: stemOf(path ?? ''), problem, meshes: packMeshes(models) };
  const pins = !problem && result && inHand ? pinsKept(result, inHand) : [];
  return { project, result, pins, remarks };
}
