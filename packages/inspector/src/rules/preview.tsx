/** @jsxImportSource preact */
import { signal } from "@preact/signals";
import { isObject, parseJson, type Tree } from "@signalconf/core";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type PreviewRequest, readPreview } from "../client/preview.ts";
import { FieldError } from "../forms/field-error.ts";
import { type Moment, readMoment } from "../forms/moment.ts";
import { placeRule, type RuleForm } from "../forms/rule-form.ts";
import { Progress, useAnswer } from "../parts/answer.tsx";
import { phases } from "../state/phases.ts";
import { ruleList } from "../state/rule-draft.ts";
import { base } from "../state/service.ts";
import { described, Notes, VERBATIM } from "./field.tsx";
import { PreviewResult } from "./preview-result.tsx";
import { TimeField } from "./time-field.tsx";

/** The service checks every rule for each request, so it is not asked for each letter. */
const PAUSE = 250;

// They outlast a visit to another view. A context may name a person, so it is kept out of the address.
const context = signal('{ "id": "user-1" }');
const time = signal<Moment>({ local: "" });

function readContext(): Tree {
  try {
    const parsed = parseJson(context.value);
    if (isObject(parsed)) return parsed;
  } catch {
    // The same advice fits text that is no JSON.
  }
  throw new FieldError("context", 'expected a JSON object, such as { "id": "user-1", "country": "DE" }');
}

function requestFor(form: RuleForm | undefined): PreviewRequest | FieldError {
  try {
    const visit = { context: readContext(), time: readMoment("time", time.value) };
    return { ...visit, rules: form && placeRule(form, ruleList.value).list };
  } catch (error) {
    if (error instanceof FieldError) return error;
    throw error;
  }
}

function Outcome({ request }: { request: PreviewRequest }): JSX.Element {
  const text = JSON.stringify(request);
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), PAUSE);
    return () => clearTimeout(timer);
  }, [text]);
  const answer = useAnswer(
    async () => ({ asked: settled, previewed: await readPreview(JSON.parse(settled) as PreviewRequest) }),
    [settled, base.value, phases.value],
  );
  return (
    <div id="preview-result" aria-busy={!answer.error && answer.value?.asked !== text}>
      <Progress answer={answer} />
      {answer.value && !answer.error && <PreviewResult of={answer.value.previewed} />}
    </div>
  );
}

export function Preview({ form }: { form?: RuleForm }): JSX.Element {
  const request = requestFor(form);
  const failed = request instanceof FieldError ? request : undefined;
  const error = failed?.field === "context" ? failed.message : undefined;
  const field = described("context", error);
  return (
    <section id="preview" class="card panel" aria-labelledby="preview-title">
      <h2 id="preview-title">
        Preview {form && <span class="badge warn">With the rule as you edit it</span>}
      </h2>
      <div>
        <label for={field.id}>Context</label>
        <textarea
          {...field}
          {...VERBATIM}
          rows={3}
          value={context.value}
          onInput={(event) => (context.value = event.currentTarget.value)}
        />
        <Notes field="context" error={error}>
          A visitor's attributes, as JSON. A percentage needs an id.
        </Notes>
      </div>
      <TimeField
        field="time"
        label="Time"
        whenEmpty="Empty for now."
        moment={time.value}
        onEdit={(moment) => (time.value = moment)}
      />
      {!(request instanceof FieldError) && <Outcome request={request} />}
      {failed && !error && <p class="soft">No preview yet: {failed.message}.</p>}
    </section>
  );
}
