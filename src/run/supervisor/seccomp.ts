// A filter for the system calls that can do harm and that Landlock does not cover.
import { constants } from "node:os";
import { LIMITS_SIGNALS } from "./landlock.js";
import { addressOf, type Call } from "./raw-calls.js";

/** A call's number on x86-64, i386 and 64-bit Arm; -1 where there is none. One number stands for all three. */
type Numbers = number[];
const ARCHITECTURES = [0xc000003e, 0x40000003, 0xc00000b7];

// biome-ignore format: a line for each family of calls
const REFUSED: Record<string, Numbers> = {
  // The network.
  socket: [41, 359, 198], socketcall: [-1, 102, -1], io_uring_setup: [425],
  // Other programs, and what is shared with them.
  ptrace: [101, 26, 117], process_vm_readv: [310, 347, 270], process_vm_writev: [311, 348, 271], pidfd_open: [434],
  setpriority: [141, 97, 140], sched_setscheduler: [144, 156, 119], sched_setattr: [314, 351, 274],
  sched_setaffinity: [203, 241, 122], unshare: [272, 310, 97],
  shmget: [29, 395, 194], shmat: [30, 397, 196], shmctl: [31, 396, 195], ipc: [-1, 117, -1],
  semget: [64, 393, 190], semop: [65, -1, 193], semctl: [66, 394, 191], semtimedop: [220, 420, 192],
  msgget: [68, 399, 186], msgsnd: [69, 400, 189], msgrcv: [70, 401, 188], msgctl: [71, 402, 187],
  mq_open: [240, 277, 180], mq_unlink: [241, 278, 181],
  add_key: [248, 286, 217], request_key: [249, 287, 218], keyctl: [250, 288, 219],
  // A file's mode, owner, times, attributes and length, which change without opening it to write.
  chmod: [90, 15, -1], fchmod: [91, 94, 52], fchmodat: [268, 306, 53], fchmodat2: [452],
  chown: [92, 182, -1], fchown: [93, 95, 55], lchown: [94, 16, -1], fchownat: [260, 298, 54],
  chown32: [-1, 212, -1], fchown32: [-1, 207, -1], lchown32: [-1, 198, -1],
  utime: [132, 30, -1], utimes: [235, 271, -1], futimesat: [261, 299, -1], utimensat: [280, 320, 88], utimensat64: [-1, 412, -1],
  setxattr: [188, 226, 5], lsetxattr: [189, 227, 6], fsetxattr: [190, 228, 7], setxattrat: [463],
  removexattr: [197, 235, 14], lremovexattr: [198, 236, 15], fremovexattr: [199, 237, 16], removexattrat: [466],
  truncate: [76, 92, 45], truncate64: [-1, 193, -1],
};

// The first two would escape the limit on files, and the flags of the third cannot be filtered. They fail with ENOSYS,
// as on an older kernel, so that libraries fall back to other calls.
const ABSENT: Record<string, Numbers> = { fallocate: [285, 324, 47], memfd_create: [319, 356, 279], openat2: [437] };

// biome-ignore format: one family
const SIGNALS: Record<string, Numbers> = {
  kill: [62, 37, 129], tkill: [200, 238, 130], rt_sigqueueinfo: [129, 178, 138], rt_tgsigqueueinfo: [297, 335, 240],
  pidfd_send_signal: [424],
};

const [LOAD, JUMP_IF_EQUAL, JUMP_IF_ANY_BIT, RETURN] = [0x20, 0x15, 0x45, 0x06];
const [KILL, FAIL, ALLOW] = [0x80000000, 0x50000, 0x7fff0000];
const [NUMBER_AT, ARCHITECTURE_AT, ARGUMENTS_AT, X32_BIT] = [0, 4, 16, 0x40000000];
const { EPERM, ENOSYS } = constants.errno;
// O_TMPFILE: such a file would escape the limit on files.
const UNNAMED_FILE = 0x400000;

/** Calls that are refused or allowed by one argument: with any of these bits, or unless it has this value. */
const BY_ARGUMENT: [numbers: Numbers, argument: number, refuses: { bits: number } | { unless: number }][] = [
  [[2, 5, -1], 1, { bits: UNNAMED_FILE }], // open
  [[257, 295, 56], 2, { bits: UNNAMED_FILE }], // openat
  [[302, 340, 261], 0, { unless: 0 }], // prlimit64, of another process
  [[53, 360, 199], 1, { bits: 0xe }], // socketpair, unless of streams: a datagram can be sent to any Unix socket
];
// abort() needs tgkill.
if (!LIMITS_SIGNALS) BY_ARGUMENT.push([[234, 270, 131], 2, { unless: constants.signals.SIGABRT }]);

/** An instruction of classic BPF. A jump skips one number of instructions if its test holds, and another if not. */
type Instruction = [code: number, value: number, ifTrue?: number, ifFalse?: number];

function when(value: number, then: Instruction[]): Instruction[] {
  return value < 0 ? [] : [[JUMP_IF_EQUAL, value, 0, then.length], ...then];
}

function rulesFor(column: number): Instruction[] {
  // A match jumps to the shared return at the end. If the last test does not match either, it jumps over that return.
  const failing = (calls: Record<string, Numbers>, error: number): Instruction[] => [
    ...Object.values(calls)
      .map((numbers) => numbers[column] ?? numbers[0])
      .filter((number) => number >= 0)
      .map(
        (number, index, { length }): Instruction => [
          JUMP_IF_EQUAL,
          number,
          length - 1 - index,
          Number(index === length - 1),
        ],
      ),
    [RETURN, FAIL | error],
  ];
  return [
    [LOAD, NUMBER_AT],
    [JUMP_IF_ANY_BIT, X32_BIT, 0, 1],
    [RETURN, KILL],
    ...failing({ ...REFUSED, ...(!LIMITS_SIGNALS && SIGNALS) }, EPERM),
    ...failing(ABSENT, ENOSYS),
    ...BY_ARGUMENT.flatMap(([numbers, argument, refuses]) =>
      when(numbers[column], [
        [LOAD, ARGUMENTS_AT + 8 * argument],
        "bits" in refuses ? [JUMP_IF_ANY_BIT, refuses.bits, 0, 1] : [JUMP_IF_EQUAL, refuses.unless, 1, 0],
        [RETURN, FAIL | EPERM],
        [RETURN, ALLOW],
      ]),
    ),
    [RETURN, ALLOW],
  ];
}

const instructions: Instruction[] = [
  [LOAD, ARCHITECTURE_AT],
  ...(process.arch === "x64" ? [0, 1] : [2]).flatMap((column) => when(ARCHITECTURES[column], rulesFor(column))),
  [RETURN, KILL],
];
const code = Buffer.alloc(8 * instructions.length);
for (const [index, [operation, value, ifTrue = 0, ifFalse = 0]] of instructions.entries()) {
  code.set([operation, 0, ifTrue, ifFalse], 8 * index);
  code.writeUInt32LE(value, 8 * index + 4);
}
// The kernel is given only an address, so this keeps the code from being collected.
const filter = Object.assign(BigUint64Array.of(BigInt(instructions.length), addressOf(code)), { code });

// Without the flag, older kernels slow a filtered program down as a defence against speculation.
const [SECCOMP, SET_FILTER, ALLOW_SPECULATION] = [process.arch === "x64" ? 317 : 277, 1, 4];
export const INSTALL_FILTER: Call = ["syscall", SECCOMP, SET_FILTER, ALLOW_SPECULATION, filter];
