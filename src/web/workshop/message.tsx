import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface MessageProps {
  /** Empty for none. */
  text: string;
  id?: string;
  isError?: boolean;
}

/** A message beside its control, which scrolls into sight whenever it changes. */
export function Message({ text, id, isError }: MessageProps): JSX.Element {
  const element = useRef<HTMLParagraphElement>(null);
  const shown = useRef(text);
  useLayoutEffect(() => {
    if (text && text !== shown.current) element.current?.scrollIntoView({ block: "nearest" });
    shown.current = text;
  });
  return (
    <p ref={element} id={id} class={isError ? "error" : undefined} role="status">
      {text || null}
    </p>
  );
}
