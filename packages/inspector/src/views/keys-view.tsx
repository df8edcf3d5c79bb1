/** @jsxImportSource preact */
import type { JSX } from "preact";
import { KeyList } from "../keys/key-list.tsx";
import { Refused } from "../keys/refused.tsx";
import { Toolbar } from "../keys/toolbar.tsx";
import { Heading } from "../parts/heading.tsx";
import { mayWrite } from "../state/service.ts";

export function KeysView(): JSX.Element {
  return (
    <>
      <Heading title="Keys">
        {mayWrite.value
          ? "The values in effect. An edit takes effect once you have reviewed and saved it."
          : "The values in effect. Your role lets you read them, and not change them."}
      </Heading>
      <Refused />
      <Toolbar />
      <KeyList />
    </>
  );
}
