// Installs redis-server for the tests of the queue where it is missing, or says how to.
import { aptInstall, outputOf, run, SetupError } from './system.js';

try {
  const found = [outputOf('redis-server', ['--version']), outputOf('openssl', ['version'])];
  if ((await Promise.all(found)).includes(undefined)) await aptInstall(['redis-server', 'openssl']);
  await run('redis-server', ['--version']);
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(`The tests of the queue need redis-server and openssl. ${error.message}`);
  process.exitCode = 1;
}
