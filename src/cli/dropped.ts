/**
 * The names that Explorer gave to a batch file, from the command line of the cmd.exe that runs it. That line is the only
 * whole copy: Explorer quotes a name only if it has a space, and cmd.exe then acts on its &, ^ and %.
 * Undefined if this cmd.exe was not started for that file.
 */
export function droppedNames(commandLine: string, batchFile: string): string[] | undefined {
  const start = `/c ""${batchFile}"`;
  const at = commandLine.toLowerCase().indexOf(start.toLowerCase());
  if (at < 0) return undefined;
  const rest = commandLine
    .slice(at + start.length)
    .trimEnd()
    .replace(/"$/, "");
  return [...rest.matchAll(/"([^"]*)"|[^ "]+/g)].map(([bare, quoted]) => quoted ?? bare);
}
