import { writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { userEnvironment } from './workspace.js';

export interface Registry {
  url: string;
  /** An environment in which npm knows of no other registry, and of none of the user's logins. */
  publisherEnvironment: NodeJS.ProcessEnv;
  close(): void;
}

/** Starts an empty npm registry on loopback. It has no uplink, so nothing leaves through it. */
export async function startRegistry(folder: string): Promise<Registry> {
  const server: Server = await runServer({
    self_path: join(folder, 'config.yaml'),
    configPath: join(folder, 'config.yaml'),
    storage: join(folder, 'storage'),
    packages: { '@mblp/*': { access: '$all', publish: '$all' } },
    uplinks: {},
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const url = `http:${address}`;

  const [userConfig, globalConfig] = [join(folder, 'user.npmrc'), join(folder, 'global.npmrc')];
  writeFileSync(userConfig, `@mblp:registry=${url}\n${address}:_authToken=anonymous\n`);
  writeFileSync(globalConfig, '');
  const inherited = Object.entries(userEnvironment()).filter(([name]) => !/^npm_/i.test(name));
  const publisherEnvironment = {
    ...Object.fromEntries(inherited),
    npm_config_registry: url,
    npm_config_userconfig: userConfig,
    npm_config_globalconfig: globalConfig,
    npm_config_cache: join(folder, 'cache'),
    // A copy has no build cache, so its prepack would compile IPOPT anew.
    npm_config_ignore_scripts: 'true',
    npm_config_noproxy: '127.0.0.1',
    npm_config_update_notifier: 'false',
  };
  return { url, publisherEnvironment, close: () => server.close().closeAllConnections() };
}
