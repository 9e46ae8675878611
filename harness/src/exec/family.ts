// Finds the processes that a program started, including those that left its session. Linux only:
// elsewhere the family is empty, and only the process group is killed.
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

export interface Member {
  pid: number;
  residentBytes: number;
}

const pageSize = 4096;

/** `leader` is the program's process, and `scratch` a folder that only its family knows. */
export function findFamily(leader: number, scratch: string): Member[] {
  const family = new Map<number, Member>();
  for (const pid of startedSince(leader)) {
    try {
      const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
      const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      const [state, parent, , session] = fields;
      if (state === 'Z' || pid === process.pid) continue;
      if (Number(session) === leader || family.has(Number(parent)) || bearsMark(pid, scratch)) {
        family.set(pid, { pid, residentBytes: Number(fields[21]) * pageSize });
      }
    } catch {
      // It has just ended, or belongs to another user.
    }
  }
  return [...family.values()];
}

const newestPid = () => Number(readFileSync('/proc/loadavg', 'latin1').split(' ')[4]);

function startedSince(leader: number): number[] {
  try {
    if (newestPid() === leader) return [leader];
    const pids = readdirSync('/proc').map(Number);
    const newest = newestPid();
    const wrapped = newest < leader;
    return pids.filter((pid) => pid >= leader || (wrapped && pid <= newest));
  } catch {
    return [];
  }
}

/** A daemon may change its folder, its environment or its output, but seldom all three. */
function bearsMark(pid: number, scratch: string): boolean {
  return (
    readFileSync(`/proc/${pid}/environ`, 'utf8').includes(`TMPDIR=${scratch}/`) ||
    ['cwd', 'fd/2', 'fd/1'].some((link) => readlinkSync(`/proc/${pid}/${link}`).startsWith(`${scratch}/`))
  );
}

export function killQuietly(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

export function killFamily(leader: number, scratch: string): void {
  // Members may fork while they are being killed, so look again until none is left.
  for (let round = 0; round < 200; round++) {
    const family = findFamily(leader, scratch);
    killQuietly(-leader);
    if (family.length === 0) return;
    for (const { pid } of family) killQuietly(pid);
  }
}
