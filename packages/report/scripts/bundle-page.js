// Bundles the page's script and styles into two strings, which `renderReport` inlines.
import { bundle, writePageBundle } from '../../../scripts/page-bundle.js';

await writePageBundle({
  script: await bundle('src/browser/main.tsx'),
  styles: await bundle('src/browser/styles/index.css'),
});
