import { assertResultOf, type GivenLayout, type Problem, type Result } from '@mblp/problem/core';
import type { ReportOptions } from '@mblp/report';
import { packMeshes } from '@mblp/report/internal';
import { examples, script, styles, worker } from '#page-bundle';
import { stemOf, type PageData } from './page-data.js';

/** The browser itself then keeps the page and its workers off the network. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:; " +
  "style-src 'unsafe-inline'; img-src data:";

export interface EditorOptions extends ReportOptions {
  /** The problem's file, after which the page names what it saves. */
  file?: string;
}

/**
 * The editor, as one HTML file that works offline. With no problem it offers the examples.
 * Throws an `InputError` if the result belongs to another problem.
 */
export function renderEditor(
  problem?: Problem,
  result?: Result<GivenLayout>,
  { models = new Map(), file = 'layout' }: EditorOptions = {},
): string {
  if (problem && result) assertResultOf(problem, result);
  const data: PageData = problem
    ? {
        project: { stem: stemOf(file), problem, result, meshes: packMeshes([...models]) },
        examples: [],
      }
    : { examples: JSON.parse(examples) };
  // With no `<` left, the user's text cannot close the element that holds it.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>mblp editor</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<div id="app"><noscript><p class="empty">The editor needs scripts.</p></noscript></div>
<script id="data" type="application/json">${json}</script>
<script id="worker" type="application/gzip">${worker}</script>
<script>${script}</script>
</body>
</html>
`;
}
