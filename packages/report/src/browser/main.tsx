import { render } from 'preact';
import { reportOf, type Report } from '../model/report.js';
import { App } from '../page/app.js';
import { createViewer } from './create-viewer.js';

const root = document.getElementById('app');
const data = document.getElementById('data')?.textContent;
if (root && data) {
  const { problem, result } = JSON.parse(data) as Pick<Report, 'problem' | 'result'>;
  const report = reportOf(problem, result);
  root.replaceChildren();
  render(<App report={report} createViewer={createViewer} />, root);
}
