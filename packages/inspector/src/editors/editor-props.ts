import type { Draft } from "../state/drafts.ts";
import type { Key } from "../values/key.ts";

export interface EditorProps {
  of: Key;
  /** The value to show, which is that of the edit if there is one. */
  value: unknown;
  /** What the user has typed, if anything. */
  text?: string;
  /** The attributes that name and describe the editor's main field. */
  field: { id: string; "aria-label": string; "aria-describedby": string; "aria-invalid": boolean };
  /** With no edit, the key is as it was. */
  onEdit: (edit?: Omit<Draft, "path">) => void;
}
