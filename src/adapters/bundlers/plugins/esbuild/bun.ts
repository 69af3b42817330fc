// `Bun.build` takes esbuild's plugins, with the differences below.
import { resolve } from 'node:path';
import type { PluginBuild } from 'esbuild';

interface BunConfig {
  /** Files in memory, which hide those on disk. */
  files?: Record<string, ConstructorParameters<typeof Response>[0]>;
}

/** The argument of `Bun.build`. Under esbuild there is none. */
export function bunConfigOf(build: PluginBuild): BunConfig | undefined {
  return (build as { config?: BunConfig }).config;
}

/** Gives a function that reads a file which `Bun.build` has in memory. */
export function filesInMemory(build: PluginBuild): (path: string) => Promise<string> | undefined {
  const entries = Object.entries(bunConfigOf(build)?.files ?? {});
  const files = new Map(entries.map(([path, contents]) => [resolve(path), contents]));
  return (path) => {
    const contents = files.get(resolve(path));
    return contents === undefined ? undefined : new Response(contents).text();
  };
}
