/** What holds for a whole model. Lengths are in its units, and the rest is as in tuning.ts. */
@unmanaged
export class Settings {
  bodyCount: i32;
  partCount: i32;
  skin: f32;
  wideGap: f32;
  /** The energy of a pair that can never be as near as its rule asks. */
  hopeless: f32;
  wholeLayer: i32;
  localMargin: f32;
  memory: i32;
  window: i32;
  optimism: f64;
}

export const settings = changetype<Settings>(memory.data(offsetof<Settings>(), 8));
