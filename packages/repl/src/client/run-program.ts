import { systemErrorCode } from "@firn/evaluator/internal/system/errors";
import type { Program, ProgramResult } from "../session/protocol.ts";

const KEYBOARD_SIGNALS = ["SIGINT", "SIGQUIT"];

/** Runs an editor or a shell on our terminal. Piped input is the REPL's own, so the program gets none of it. */
export async function runProgram({ command, args, env }: Program): Promise<ProgramResult> {
  const { spawn } = await import("node:child_process");
  const leaveToProgram = (): void => {};
  for (const signal of KEYBOARD_SIGNALS) process.on(signal, leaveToProgram);
  try {
    return await new Promise((resolve) => {
      const input = process.stdin.isTTY ? "inherit" : "ignore";
      spawn(command, args, { stdio: [input, "inherit", "inherit"], env: { ...process.env, ...env } })
        .on("error", (error) => resolve({ status: null, errorCode: systemErrorCode(error) }))
        .on("exit", (status) => resolve({ status }));
    });
  } catch (error) {
    return { status: null, errorCode: systemErrorCode(error) };
  } finally {
    for (const signal of KEYBOARD_SIGNALS) process.off(signal, leaveToProgram);
  }
}
