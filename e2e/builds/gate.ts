import { createHash } from "node:crypto";
import { once } from "node:events";
import net from "node:net";
import { onTestFinished } from "vitest";

export function sha256(data: string | Buffer): string {
  return `sha256-${createHash("sha256").update(data).digest("base64")}`;
}

export async function listenOnLoopback(server: net.Server): Promise<number> {
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as net.AddressInfo).port;
}

/** Holds builders halfway until the test lets them go. A builder that dies drops its connection. */
export async function openGate() {
  const waiting = new Set<net.Socket>();
  let [arrivals, isOpen] = [0, false];
  const server = net.createServer((socket) => {
    arrivals++;
    waiting.add(socket);
    socket
      .on("error", () => {})
      .on("close", () => waiting.delete(socket))
      .resume();
    if (isOpen) socket.write("\n");
  });
  const port = await listenOnLoopback(server);
  return {
    port,
    arrivals: () => arrivals,
    waiting: () => waiting.size,
    release() {
      isOpen = true;
      for (const socket of waiting) socket.write("\n");
    },
    /** A fixed output, since only those have a network. It holds `half`, then its name. */
    derivation: (name: string, attrs = "", after = "") =>
      `(runCommand "${name}" { outputHash = "${sha256(`half\n${name}\n`)}"; ${attrs} } ''
        echo half > $out; echo "at the gate"
        exec 3<> /dev/tcp/127.0.0.1/${port}; read -r <&3
        ${after}
        echo ${name} >> $out'')`,
  };
}
