// What BullMQ lacks: rosters, expiry, and the removal of a job that a worker holds. The scripts on
// a run know BullMQ's keys, which is why package.json holds it to one minor version.
import type { Redis } from 'ioredis';

/** A roster is a hash of `EXPIRY CARD`, with the expiry in milliseconds by Redis's clock. */
const ROSTER = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + time[2] / 1000
  local function living(roster)
    local cards, all = {}, redis.call('HGETALL', roster)
    for i = 1, #all, 2 do
      local expiry, card = string.match(all[i + 1], '^(%d+) (.*)$')
      if expiry and tonumber(expiry) > now then table.insert(cards, { all[i], card })
      else redis.call('HDEL', roster, all[i]) end
    end
    return cards
  end
  local function enrol(roster, id, card, lease)
    redis.call('HSET', roster, id, string.format('%.0f ', now + lease) .. card)
    if redis.call('PTTL', roster) < tonumber(lease) then redis.call('PEXPIRE', roster, lease) end
  end`;

const RUN = `
  local run = KEYS[1]
  local function sharedKeys()
    local keys = { 'setup', 'replies', 'wait', 'active', 'marker', 'events', 'meta', 'id' }
    for i, name in ipairs(keys) do keys[i] = run .. name end
    return keys
  end
  local function jobsIn(list) return redis.call('LRANGE', run .. list, 0, -1) end
  local function expire(lease)
    for _, key in ipairs(sharedKeys()) do
      if redis.call('PTTL', key) == -1 then redis.call('PEXPIRE', key, lease) end
    end
  end
  local function tell(channel, news)
    news.run = string.match(run, '([^:]+):$')
    redis.call('PUBLISH', channel, cjson.encode(news))
  end
  local function remove(job)
    redis.call('DEL', run .. job, run .. job .. ':lock')
    redis.call('LREM', run .. 'wait', 0, job)
    redis.call('LREM', run .. 'active', 0, job)
  end`;

type Script<Args extends unknown[], Answer> = (...args: Args) => Promise<Answer>;

/** Leases are in milliseconds, `run` is the prefix of a run's keys, and a list of jobs is JSON. */
interface Scripts {
  /** Renews a card. Gives Redis's time in milliseconds, and the other roster's living cards. */
  attend: Script<
    [roster: string, other: string, id: string, card: string, lease: number],
    [time: string, cards: [id: string, card: string][]]
  >;
  /**
   * A readers-writer lock on a machine. A refused `shared` stays enrolled, so that it is next; a
   * refused `alone` does not. `kept` renews an `alone` that was granted.
   */
  claim: Script<
    [machine: string, id: string, use: 'shared' | 'alone' | 'kept', lease: number],
    0 | 1
  >;
  /** Lets the run's keys and these jobs expire, and tells the workers what is waiting. */
  announce: Script<[run: string, jobs: string, lease: number, channel: string], null>;
  /** Renews the run and its jobs. Gives whether its setup is there, and the jobs that are lost. */
  keep: Script<[run: string, jobs: string, lease: number], [0 | 1, lost: string[]]>;
  /** Gives the keys that a worker has made an expiry too. Only `keep` prolongs a run. */
  expireRun: Script<[run: string, lease: number], null>;
  /** Adds a reply, if the job is still this worker's. */
  answer: Script<[run: string, job: string, token: string, reply: string, lease: number], null>;
  withdraw: Script<[run: string, jobs: string, channel: string], null>;
  erase: Script<[run: string], null>;
}

const SOURCES: Record<keyof Scripts, [keys: number, lua: string]> = {
  attend: [
    2,
    `${ROSTER}
    enrol(KEYS[1], ARGV[1], ARGV[2], ARGV[3])
    return { string.format('%.3f', now), living(KEYS[2]) }`,
  ],
  claim: [
    1,
    `${ROSTER}
    local id, use, granted = ARGV[1], ARGV[2], true
    for _, other in ipairs(living(KEYS[1])) do
      if other[1] ~= id and (use == 'alone' or other[2] ~= 'shared') then granted = false end
    end
    if granted or use ~= 'alone' then enrol(KEYS[1], id, use, ARGV[3])
    else redis.call('HDEL', KEYS[1], id) end
    return granted and 1 or 0`,
  ],
  announce: [
    1,
    `${RUN}
    expire(ARGV[2])
    for _, job in ipairs(cjson.decode(ARGV[1])) do redis.call('PEXPIRE', run .. job, ARGV[2]) end
    tell(ARGV[3], { waiting = redis.call('LLEN', run .. 'wait') })`,
  ],
  keep: [
    1,
    `${RUN}
    for _, key in ipairs(sharedKeys()) do redis.call('PEXPIRE', key, ARGV[2]) end
    local waiting, lost = {}, {}
    for _, job in ipairs(jobsIn('wait')) do waiting[job] = true end
    for _, job in ipairs(cjson.decode(ARGV[1])) do
      local exists = redis.call('PEXPIRE', run .. job, ARGV[2]) == 1
      local isHeld = redis.call('EXISTS', run .. job .. ':lock') == 1
      if not (exists and (isHeld or waiting[job])) then table.insert(lost, job) end
    end
    return { redis.call('EXISTS', run .. 'setup'), lost }`,
  ],
  expireRun: [1, `${RUN} expire(ARGV[1])`],
  answer: [
    1,
    `${RUN}
    if redis.call('GET', run .. ARGV[1] .. ':lock') ~= ARGV[2] then return end
    redis.call('RPUSH', run .. 'replies', ARGV[3])
    redis.call('PEXPIRE', run .. 'replies', ARGV[4])`,
  ],
  withdraw: [
    1,
    `${RUN}
    local jobs = cjson.decode(ARGV[1])
    for _, job in ipairs(jobs) do remove(job) end
    tell(ARGV[2], { withdrawn = jobs })`,
  ],
  erase: [
    1,
    `${RUN}
    for _, list in ipairs({ 'wait', 'active' }) do
      for _, job in ipairs(jobsIn(list)) do remove(job) end
    end
    redis.call('DEL', unpack(sharedKeys()))`,
  ],
};

export type Client = Redis & Scripts;

export function defineScripts(client: Redis): Client {
  for (const [name, [numberOfKeys, lua]] of Object.entries(SOURCES)) {
    client.defineCommand(name, { numberOfKeys, lua });
  }
  return client as Client;
}
