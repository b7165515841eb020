import { type Browser, chromium } from "playwright-core";
import { findProgram } from "../packed.ts";

/** The system's Chromium, which can reach this machine only. */
export function launchBrowser(): Promise<Browser> {
  const executablePath = findProgram("chromium");
  const args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath, args });
}
