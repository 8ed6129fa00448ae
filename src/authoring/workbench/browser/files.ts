// The ways in and out: files, and the summary's links.
import { MAX_FILE_BYTES } from "../../../language/feature-file";
import { splitLines } from "../../../language/text";
import { decodeWith, type Encoding } from "../../../language/text-bytes";
import { InputError } from "../../../support/input-error";
import { freeName, newDraft, type Draft } from "./drafts";

/** The editor must count lines as the reader does. */
export function plainLines(text: string): string {
  return splitLines(text).join("\n");
}

export async function readFile(file: File): Promise<Draft> {
  if (file.size > MAX_FILE_BYTES) throw new InputError(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
  return newDraft(file.name, plainLines(decodeWith(new Uint8Array(await file.arrayBuffer()), convert)));
}

function convert(bytes: Uint8Array, encoding: Encoding): string {
  const text = new TextDecoder(encoding).decode(bytes);
  // A browser turns the five unassigned bytes into invisible characters. The command line does not overlook them.
  return encoding === "windows-1252" ? text.replace(/[\x80-\x9f]/g, "\ufffd") : text;
}

export function saveFile({ name, text }: Draft): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = `${name.replace(/(\.feature)?(\.txt)?$/i, "")}.feature`;
  link.click();
}

/** The scenario in the address, if there is one. It is taken out, or a reload would hide the edits made since. */
export function takeLink(): { draft: Draft; notice: string } | undefined {
  const fields = new URLSearchParams(location.hash.slice(1));
  const text = fields.get("feature");
  if (text === null) return undefined;
  history.replaceState(null, "", location.href.split("#")[0]);
  const was = fields.get("was")?.slice(0, 40) ?? "unknown";
  return {
    draft: newDraft(
      freeName((count) => `Change ${count}`),
      plainLines(text),
    ),
    notice: `In the summary this scenario was marked “${was}”. Here it runs on the reference engine, whichever engine that run tested.`,
  };
}
