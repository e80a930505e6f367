// Prose, and text to copy.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { both } from "../../core/wording.js";
import { withoutAccents } from "../../lesson/programs.js";
import type { Part } from "../../lesson/prose.js";
import { copyText, download } from "../controls.js";
import { notify } from "../notice.js";
import { say } from "../settings.js";

const COPIED_MILLISECONDS = 2000;

export function Prose({ part }: { part: Part }): JSX.Element | null {
  return part.body ? <div class={`prose ${part.marker}`} dangerouslySetInnerHTML={{ __html: part.body }} /> : null;
}

interface TextBoxProps {
  title: ComponentChildren;
  text: string;
  /** Shown in place of the bare text. */
  children?: ComponentChildren;
  /** Goes beside the button that copies. */
  actions?: ComponentChildren;
  isCopyable?: boolean;
}

export function TextBox({ title, text, children = text, actions, isCopyable = true }: TextBoxProps): JSX.Element {
  const pre = useRef<HTMLPreElement>(null);
  const [copied, setCopied] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(undefined), COPIED_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [copied]);

  const copy = async (): Promise<void> => {
    if (await copyText(withoutAccents(text))) return setCopied(text);
    // A page served over plain HTTP has no clipboard of its own.
    getSelection()?.selectAllChildren(pre.current as HTMLPreElement);
    if (document.execCommand("copy")) return setCopied(text);
    notify(
      both("The text is selected. Press Ctrl+C to copy it.", "Tekst jest zaznaczony. Skopiuj go klawiszami Ctrl+C."),
    );
  };
  const copySelection = (event: ClipboardEvent): void => {
    const selected = String(getSelection());
    // A selection drops the last line's end, without which a console would go on waiting.
    event.clipboardData?.setData("text/plain", withoutAccents(selected === text.trimEnd() ? text : selected));
    event.preventDefault();
  };
  return (
    <div class="text-box">
      <div class="row">
        <div class="grow">{title}</div>
        {actions}
        {isCopyable && (
          <button type="button" aria-live="polite" onClick={copy}>
            {copied === text ? say("Copied", "Skopiowano") : say("Copy", "Kopiuj")}
          </button>
        )}
      </div>
      <pre ref={pre} onCopy={copySelection}>
        {children}
      </pre>
    </div>
  );
}

export function saveText(name: string, text: string): void {
  download(name, new Blob([text], { type: "application/octet-stream" }));
}

/** Brings what has just appeared into sight, and a keyboard or a screen reader to it. */
export function goToElement(element: HTMLElement | null, block: ScrollLogicalPosition = "nearest"): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block });
}
