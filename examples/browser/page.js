const input = document.querySelector('input');
const status = document.querySelector('[role=status]');
const output = document.querySelector('pre');
let worker;

function show({ data: { progress, result, error } }) {
  if (progress) status.textContent = `Searching. Best so far: ${progress.best ?? 'none'}`;
  else status.textContent = error ?? `Status: ${result.status}`;
  output.textContent = result ? JSON.stringify(result, null, 2) : '';
}

input.addEventListener('change', () => {
  worker?.terminate();
  if (input.files.length === 0) return;
  worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  worker.addEventListener('message', show);
  worker.postMessage(input.files[0]);
});
