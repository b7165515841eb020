// Runs in a thread of its own, since a fetch blocks the test's. It serves files by their path under `root`,
// or what `PATH.reply.json` beside them says, and logs every request. It is also an HTTP proxy to itself.
import { createHash } from "node:crypto";
import fs from "node:fs";
import http from "node:http";
import https from "node:https";
import { parentPort, workerData } from "node:worker_threads";

const { root, tls } = workerData;

function answer(request, response) {
  fs.appendFileSync(`${root}/log`, `${JSON.stringify({ url: request.url, headers: request.headers })}\n`);
  const file = root + new URL(request.url, "http://localhost").pathname;
  const replies = fs.existsSync(`${file}.reply.json`) ? JSON.parse(fs.readFileSync(`${file}.reply.json`, "utf8")) : [];
  if (replies.length > 1) fs.writeFileSync(`${file}.reply.json`, JSON.stringify(replies.slice(1)));
  const { status, headers, hang } = replies[0] ?? {};
  if (hang) return;
  if (status || !fs.existsSync(file)) return response.writeHead(status ?? 404, headers).end();
  const body = fs.readFileSync(file);
  const etag = `"${createHash("sha1").update(body).digest("hex")}"`;
  if (request.headers["if-none-match"] === etag) return response.writeHead(304).end();
  response.writeHead(200, { etag, ...headers }).end(body);
}

const server = http.createServer(answer);
server.on("connect", (_, socket) => {
  socket.write("HTTP/1.1 200 OK\r\n\r\n");
  https.createServer(tls, answer).emit("connection", socket);
});
server.listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port));
