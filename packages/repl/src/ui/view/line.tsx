import { Box, Text } from "ink";
import type { ReactElement, ReactNode } from "react";

/** Exactly one row: what does not fit is cut. */
export function Line({ children }: { children?: ReactNode }): ReactElement {
  return (
    <Box height={1} flexShrink={0}>
      <Text wrap="truncate-end">{children}</Text>
    </Box>
  );
}

export function Lines({ lines }: { lines: readonly string[] }): ReactElement {
  return (
    <>
      {lines.map((line, index) => (
        <Line key={index}>{line}</Line>
      ))}
    </>
  );
}
