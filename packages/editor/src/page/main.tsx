import { render } from 'preact';
import type { PageData } from '../page-data.js';
import { App } from './app.js';
import { Session } from './session/session.js';

const elementOf = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** The workers' script is most of the page, so it comes compressed, in base64. */
function unpacked(text: string): Promise<Blob> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length).map((_, k) => binary.charCodeAt(k));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream, { headers: { 'Content-Type': 'text/javascript' } }).blob();
}

void unpacked(elementOf('worker').textContent).then((workerScript) => {
  const data = JSON.parse(elementOf('data').textContent) as PageData;
  const session = new Session(data, workerScript);
  addEventListener('beforeunload', (event) => {
    if (session.history.isUnsaved) event.preventDefault();
  });
  elementOf('app').replaceChildren();
  render(<App {...{ session, data }} />, elementOf('app'));
});
