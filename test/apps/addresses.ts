import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

/** A process may end while it is being read. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** How Linux writes 127.0.0.1. */
export const LOOPBACK = '0100007F';

/** The addresses on which a group of processes listens, as Linux's /proc has them. */
export function listAddresses(group: number) {
  const groupOf = (id: string) =>
    readFileSync(`/proc/${id}/stat`, 'utf8').split(') ')[1]!.split(' ')[2];
  const files = readdirSync('/proc')
    .filter((id) => /^\d+$/.test(id) && attempt(() => groupOf(id)) === `${group}`)
    .flatMap(
      (id) =>
        attempt(() => readdirSync(`/proc/${id}/fd`))?.map((fd) => `/proc/${id}/fd/${fd}`) ?? [],
    )
    .map((path) => attempt(() => readlinkSync(path)));
  return ['tcp', 'tcp6']
    .flatMap(
      (table) => attempt(() => readFileSync(`/proc/net/${table}`, 'utf8'))?.split('\n') ?? [],
    )
    .map((line) => line.trim().split(/\s+/))
    .filter((row) => row[3] === '0A' && files.includes(`socket:[${row[9]}]`))
    .map((row) => row[1]!.split(':')[0]);
}
