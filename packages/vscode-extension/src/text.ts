/** VS Code gives meaning to some text in labels and notifications. These keep the user's text as text. */

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For labels, where `$(name)` draws an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\((?=[A-Za-z0-9~-]+\))/g, "\\$&");
}

/** For notifications, where `[label](command:…)` is a link. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

export function oneLine(text: string, maxLength: number): string {
  const characters = [...text.replace(/\s*\n\s*/g, " ").trim()];
  return characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join("")}…` : characters.join("");
}

/** The message of a Nix error, without the trace before it and the place after it. */
export function headlineOf(error: string): string {
  return error.match(/^ *error: .+/gm)?.at(-1) ?? error;
}
