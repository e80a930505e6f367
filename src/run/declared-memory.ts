import { closeSync, openSync, readSync } from "node:fs";

/** The memory that an executable claims before it runs, mostly for its global arrays; 0 if the format is unknown. */
export function declaredBytes(file: string): number {
  const header = Buffer.alloc(8192);
  try {
    const descriptor = openSync(file, "r");
    readSync(descriptor, header);
    closeSync(descriptor);
    if (header.toString("latin1", 0, 6) === "\x7fELF\x02\x01") return writableSegments(header);
    if (header.toString("latin1", 0, 2) === "MZ") return writableSections(header);
  } catch {
    // An unreadable or malformed file fails later, when it is started.
  }
  return 0;
}

// The offsets are those of Elf64_Ehdr and Elf64_Phdr.
function writableSegments(elf: Buffer): number {
  const [PT_LOAD, PF_W] = [1, 2];
  const [table, entryBytes, count] = [Number(elf.readBigUInt64LE(32)), elf.readUInt16LE(54), elf.readUInt16LE(56)];
  let bytes = 0;
  for (let index = 0; index < count; index++) {
    const at = table + index * entryBytes;
    if (elf.readUInt32LE(at) === PT_LOAD && elf.readUInt32LE(at + 4) & PF_W)
      bytes += Number(elf.readBigUInt64LE(at + 40));
  }
  return bytes;
}

// The offsets are those of IMAGE_NT_HEADERS and IMAGE_SECTION_HEADER.
function writableSections(pe: Buffer): number {
  const headers = pe.readUInt32LE(60);
  const [table, entryBytes, count] = [headers + 24 + pe.readUInt16LE(headers + 20), 40, pe.readUInt16LE(headers + 6)];
  let bytes = 0;
  for (let index = 0; index < count; index++) {
    const at = table + index * entryBytes;
    const isWritable = pe.readUInt32LE(at + 36) >>> 31;
    if (isWritable) bytes += pe.readUInt32LE(at + 8);
  }
  return bytes;
}
