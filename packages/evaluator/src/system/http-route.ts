import path from "node:path";
import tls from "node:tls";
import { Agent, type Dispatcher, ProxyAgent } from "undici";
import { type NixConfig, numberSetting, readOptionalFile, systemConfigFolder, words } from "./settings.ts";
import type { Environment } from "./xdg.ts";

/** How a request reaches its server. */
export interface Route {
  dispatcher: Dispatcher;
  origin: string;
  path: string;
  headers: Record<string, string>;
}

function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

function authorizationInUrl({ username, password }: URL): string | undefined {
  return username ? basicAuthorization(decodeURIComponent(username), decodeURIComponent(password)) : undefined;
}

function authorizationInNetrc(text: string, host: string): string | undefined {
  const entries = text.replace(/^\s*#.*/gm, "").split(/(?<!\S)(?=machine\s|default\s)/);
  const entry = entries.map(words).find(([kind, name]) => kind === "default" || (kind === "machine" && name === host));
  const field = (name: string): string => (entry?.includes(name) ? entry[entry.indexOf(name) + 1] : "");
  return entry && basicAuthorization(field("login"), field("password"));
}

function proxyFor(url: URL, env: Environment): URL | undefined {
  const variable = (name: string): string | undefined => env[name] || env[name.toUpperCase()];
  const proxy = variable(`${url.protocol.slice(0, -1)}_proxy`) || variable("all_proxy");
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const exempts = (entry: string): boolean =>
    entry === "*" || entry === url.host || `.${host}`.endsWith(`.${entry.replace(/^\*?\./, "")}`);
  if (!proxy || words(variable("no_proxy")?.toLowerCase().replaceAll(",", " ")).some(exempts)) return undefined;
  const address = new URL(proxy.includes("://") ? proxy : `http://${proxy}`);
  if (!/^https?:$/.test(address.protocol)) throw new Error(`proxies of type '${address.protocol}' are not supported`);
  return address;
}

function trustedCertificates(env: Environment, config: NixConfig): string[] {
  const chosen = config.get("ssl-cert-file") || env.NIX_SSL_CERT_FILE || env.SSL_CERT_FILE;
  const main = readOptionalFile(chosen || "/etc/ssl/certs/ca-certificates.crt");
  const extra = readOptionalFile(env.NODE_EXTRA_CA_CERTS ?? "");
  return [...(main ? [main] : tls.rootCertificates), ...(extra ? [extra] : [])];
}

/** Applies the proxy variables, Nix's certificates, its time limits and its `netrc` file. */
export function createRouter(env: Environment, config: NixConfig): (url: URL) => Route {
  const stalledMs = numberSetting(config, "stalled-download-timeout", 300) * 1000;
  const limits = { headersTimeout: stalledMs, bodyTimeout: stalledMs };
  const connect = {
    ca: trustedCertificates(env, config),
    timeout: numberSetting(config, "connect-timeout", 15) * 1000,
  };
  const netrc = readOptionalFile(config.get("netrc-file") ?? path.join(systemConfigFolder(env), "netrc")) ?? "";
  const direct = new Agent({ ...limits, connect, autoSelectFamily: true });
  const tunnels = new Map<string, Dispatcher>();

  return (url) => {
    const authorization = authorizationInUrl(url) ?? authorizationInNetrc(netrc, url.hostname);
    const headers: Route["headers"] = authorization ? { authorization } : {};
    const route = { dispatcher: direct, origin: url.origin, path: url.pathname + url.search, headers };
    const proxy = proxyFor(url, env);
    if (!proxy) return route;
    const token = authorizationInUrl(proxy);
    if (url.protocol === "http:") {
      // Like curl: plain HTTP is asked of the proxy by its whole URL, since many proxies only tunnel to port 443.
      const forProxy = { ...headers, host: url.host, ...(token ? { "proxy-authorization": token } : {}) };
      return { ...route, origin: proxy.origin, path: url.origin + route.path, headers: forProxy };
    }
    const dispatcher =
      tunnels.get(proxy.href) ??
      new ProxyAgent({ ...limits, uri: proxy.origin, token, requestTls: connect, proxyTls: connect });
    tunnels.set(proxy.href, dispatcher);
    return { ...route, dispatcher };
  };
}
