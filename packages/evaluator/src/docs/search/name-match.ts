import { distance } from "fastest-levenshtein";
import { shortName } from "../render.ts";

/** Edit distance, in which two neighbours that changed places count as one mistake. */
function typoCount(typed: string, name: string): number {
  const at = [...typed].findIndex((letter, index) => letter !== name[index]);
  if (at < 0 || at + 1 >= typed.length) return distance(typed, name);
  const swapped = typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2);
  return Math.min(distance(typed, name), 1 + distance(swapped, name));
}

/** How well what was typed fits a dotted name: 1 for the name itself, down to 0 for no likeness. */
export function nameScore(query: string, fullName: string): number {
  const written = query.includes(".")
    ? fullName.split(".").slice(-query.split(".").length).join(".")
    : shortName(fullName);
  if (written === query) return 1;
  const [typed, name] = [query.toLowerCase().replace(/[-_]/g, ""), written.toLowerCase().replace(/[-_]/g, "")];
  if (name === typed) return 0.95;
  const share = typed.length / name.length;
  const partial = name.startsWith(typed) ? 0.55 + 0.35 * share : name.includes(typed) ? 0.45 + 0.35 * share : 0;
  const letters = typed.length - typed.lastIndexOf(".") - 1;
  const allowed = letters < 3 ? 0 : letters < 7 ? 1 : letters < 12 ? 2 : 3;
  if (Math.abs(name.length - typed.length) > allowed) return partial;
  const typos = typoCount(typed, name);
  return Math.max(partial, typos <= allowed ? 0.8 - 0.1 * typos : 0);
}
