import { closeSync, openSync, readSync } from "node:fs";

/** The memory that an executable claims before it runs, which is mostly its global arrays; 0 if the format is unknown. */
export function declaredBytes(file: string): number {
  const header = Buffer.alloc(8192);
  try {
    const descriptor = openSync(file, "r");
    readSync(descriptor, header);
    closeSync(descriptor);
    if (header.toString("latin1", 0, 6) === "\x7fELF\x02\x01") return writableSegments(header);
    if (header.toString("latin1", 0, 2) === "MZ") return writableSections(header);
  } catch {
    // Whether an unreadable or odd file runs is for the system to say.
  }
  return 0;
}

function writableSegments(elf: Buffer): number {
  const [LOADED, WRITABLE] = [1, 2];
  let bytes = 0;
  for (let index = 0; index < elf.readUInt16LE(56); index++) {
    const at = Number(elf.readBigUInt64LE(32)) + index * elf.readUInt16LE(54);
    if (elf.readUInt32LE(at) === LOADED && elf.readUInt32LE(at + 4) & WRITABLE)
      bytes += Number(elf.readBigUInt64LE(at + 40));
  }
  return bytes;
}

function writableSections(pe: Buffer): number {
  const start = pe.readUInt32LE(60);
  let bytes = 0;
  for (let index = 0; index < pe.readUInt16LE(start + 6); index++) {
    const at = start + 24 + pe.readUInt16LE(start + 20) + index * 40;
    const isWritable = pe.readUInt32LE(at + 36) >>> 31;
    if (isWritable) bytes += pe.readUInt32LE(at + 8);
  }
  return bytes;
}
