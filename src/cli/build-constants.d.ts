// scripts/build.ts replaces these names with their values.
declare const KERNEL_BASE64: string;
declare const PACKAGE_VERSION: string;
