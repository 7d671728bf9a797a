import { solve } from '@mblp/layout';
import { parseProblemText } from '@mblp/problem';

addEventListener('message', async ({ data: file }) => {
  try {
    const problem = parseProblemText(await file.text(), file.name);
    const onProgress = ({ best }) => postMessage({ progress: { best } });
    postMessage({ result: await solve(problem, { onProgress }) });
  } catch (error) {
    postMessage({ error: error.message });
  }
});
