/** Prints a Markdown table, padded so that it reads in a terminal too. */
export function printTable(rows: readonly (readonly string[])[]): void {
  if (rows.length <= 1) return;
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = [rows[0], widths.map((width) => "-".repeat(width)), ...rows.slice(1)];
  console.log(`${lines.map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`).join("\n")}\n`);
}

export function judged(ratio: number, limit: number | undefined): string {
  return limit === undefined ? ratio.toFixed(2) : `${ratio.toFixed(2)} (${ratio <= limit ? "limit" : "OVER"} ${limit})`;
}
