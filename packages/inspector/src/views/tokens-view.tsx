/** @jsxImportSource preact */
import type { JSX } from "preact";
import { call } from "../client/call.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { Progress, useAnswer } from "../parts/answer.tsx";
import { Heading } from "../parts/heading.tsx";
import { Time } from "../parts/time.tsx";
import { success } from "../state/messages.ts";
import { ask } from "../state/question.ts";
import { isAdmin, status } from "../state/service.ts";
import { NewToken } from "./new-token.tsx";

interface Token {
  name: string;
  role: string;
  created: string;
  createdBy: string;
}

async function removeToken(name: string): Promise<void> {
  const { caller } = status.value!;
  const isOwn = caller?.via === "token" && caller.name === name;
  const effect = isOwn
    ? "You are signed in with it, and will be signed out."
    : "Whoever uses it loses access at once.";
  const answer = await ask({ title: `Remove the token ${name}?`, warnings: [effect], verb: "Remove" });
  if (answer === undefined) return;
  await call(`tokens/${encodeURIComponent(name)}`, { method: "DELETE" });
  success.value = `The token ${name} is removed.`;
}

function TokenList(): JSX.Element {
  const answer = useAnswer(() => call<Token[]>("tokens"), []);
  return (
    <>
      <NewToken onAdded={answer.reload} />
      <Progress answer={answer} />
      {answer.value?.length === 0 && <p class="card empty">There are no named tokens yet.</p>}
      <ul id="tokens" class="card rows">
        {answer.value?.map(({ name, role, created, createdBy }) => (
          <li key={name} class="entry">
            <div>
              <h2>
                {name} <span class="badge">{role}</span>
              </h2>
              <p class="soft">
                Added by {createdBy} · <Time iso={created} />
              </p>
            </div>
            <ActionButton
              class="small"
              aria-label={`Remove the token ${name}`}
              action={() => removeToken(name).finally(answer.reload)}
            >
              Remove
            </ActionButton>
          </li>
        ))}
      </ul>
    </>
  );
}

export function TokensView(): JSX.Element {
  return (
    <>
      <Heading title="Tokens">
        Give each person and program its own. The history names it as the author.
      </Heading>
      {isAdmin.value ? <TokenList /> : <p class="card empty">Only an admin can see and change the tokens.</p>}
    </>
  );
}
