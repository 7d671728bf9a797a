import type { Frame } from '#views';

/** In pixels: the narrowest plan, the room between plans, and what a plan has beside its drawing. */
const LEAST_WIDTH = 230;
const GAP = 12;
const CAPTION = 46;
/** Of a plan's height: how much of the next row shows on a board that scrolls, to say that it does. */
const PEEK = 0.2;
/** Pixels of width for each part across a crowded face. */
const ROOM_A_PART = 36;

interface Grid {
  columns: number;
  width: number;
}

/** The widest plans that are all in sight. Where those would be too narrow, the board scrolls. */
export function gridFor(
  frames: Frame[],
  mostParts: number,
  board: { width: number; height: number },
): Grid {
  const aspect = Math.max(...frames.map(({ extent, rise }) => rise / extent));
  const least = Math.max(LEAST_WIDTH, ROOM_A_PART * Math.sqrt(mostParts));
  const gridOf = (columns: number, rows: number): Grid => ({
    columns,
    width: Math.min((board.width + GAP) / columns - GAP, (board.height / rows - CAPTION) / aspect),
  });
  const whole = frames
    .map((_, k) => gridOf(k + 1, Math.ceil(frames.length / (k + 1))))
    .reduce((a, b) => (b.width > a.width ? b : a));
  if (whole.width >= least) return whole;
  const columns = Math.max(
    1,
    Math.min(frames.length, Math.floor(board.width / (1.02 * least + GAP))),
  );
  return {
    columns,
    width: Math.max(LEAST_WIDTH, gridOf(columns, columns < frames.length ? 1 + PEEK : 1).width),
  };
}
