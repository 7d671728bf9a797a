export interface ExportOptions {
  /** Hears of what the export had to assume, such as the unit of length. */
  onNotice?: (text: string) => void;
}
