// Runs other programs from the project's root.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const isWindows = process.platform === "win32";
export const isRoot = process.getuid?.() === 0;

/** A failure that the user can mend, told without a stack trace. */
export class Failure extends Error {}

function spawn(program, args, env, stdio) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = isWindows && program === "npm";
  return spawnSync(program, args, { cwd: root, env: { ...process.env, ...env }, stdio, shell, encoding: "utf8" });
}

/** Runs a program on this terminal, and fails if it does. */
export function run(program, args, env = {}) {
  const { status, error } = spawn(program, args, env, "inherit");
  if (status !== 0) throw new Failure(`${[program, ...args].join(" ")} failed${error ? `: ${error.message}` : ""}`);
}

/** What a program prints, or undefined if it fails or does not exist. */
export function output(program, args, env = {}) {
  const { status, stdout } = spawn(program, args, env, "pipe");
  return status === 0 ? stdout.trim() : undefined;
}

/** The full path of the first of these programs that is on PATH. */
export function which(...programs) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const name = (program) => (isWindows ? `${program}.exe` : program);
  return programs.flatMap((program) => folders.map((folder) => path.join(folder, name(program)))).find(existsSync);
}

/** Runs a script's body. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Failure ? `error: ${error.message}` : error);
    process.exit(1);
  }
}
