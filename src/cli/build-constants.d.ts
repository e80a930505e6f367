// scripts/build.ts replaces these names with their values.
/** "help", and the name of each file in commands/. */
declare const COMMAND_NAMES: string[];
declare const PACKAGE_VERSION: string;
