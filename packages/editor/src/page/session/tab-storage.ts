import { delMany, get, set, update } from 'idb-keyval';

/** Of one page. The work of tabs that wrote longer ago is forgotten. */
const MOST_TABS = 8;

const PAGE = `mblp editor ${location.pathname}`;
/** The keys of the page's tabs, from the last that wrote. */
const TABS = `${PAGE} tabs`;

function isReloaded(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload';
}

/**
 * A value in the browser's storage for each tab of this page, so that no tab overwrites another's.
 * Both methods throw where the browser denies its storage, or finds it full.
 */
export class TabStorage<T> {
  private key = `${PAGE} ${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;

  /** This tab's own value, or else the last that any tab wrote. */
  async read(): Promise<T | undefined> {
    const own = sessionStorage.getItem(PAGE);
    // A duplicated tab inherits the key, and must only read by it.
    if (own && isReloaded()) this.key = own;
    const tabs = (await get<string[]>(TABS)) ?? [];
    const source = tabs.find((key) => key === own) ?? tabs.at(0);
    sessionStorage.setItem(PAGE, this.key);
    return source === undefined ? undefined : get<T>(source);
  }

  async write(value: T): Promise<void> {
    await set(this.key, value);
    let forgotten: string[] = [];
    await update<string[]>(TABS, (earlier = []) => {
      const tabs = [...new Set([this.key, ...earlier])];
      forgotten = tabs.splice(MOST_TABS);
      return tabs;
    });
    await delMany(forgotten);
  }
}
