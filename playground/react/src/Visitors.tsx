import type { ReactElement } from "react";
import store from "~config/store";
import visitors from "../../assets/visitors.json";

store.setContext(visitors[0]!.context);

export function Visitors(): ReactElement {
  return (
    <fieldset className="visitors">
      <legend>See the shop as</legend>
      {visitors.map(({ label, context }, index) => (
        <label key={label}>
          <input
            type="radio"
            name="visitor"
            defaultChecked={index === 0}
            onChange={() => store.setContext(context)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
