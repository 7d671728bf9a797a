export {
  EXPORT_FORMATS,
  exportLayout,
  formatOfFile,
  type ExportFormat,
} from './export/export-layout.js';
export type { ExportOptions } from './export/options.js';
export { MissingDependencyError } from './export/missing-dependency-error.js';
export { renderReport } from './render-report.js';
