import { type ConfigRule, MAX_RULES, OPERATORS, RULES, type Tree } from "@signalconf/core";

const CONDITION = { $ref: "#/$defs/signalconf-condition" };
const ATTRIBUTE = { $ref: "#/$defs/signalconf-attribute" };

const SAMPLES = { string: "", number: 0, boolean: false, null: null, array: [] };

const operatorSchemas = (): [string, Tree][] =>
  Object.entries(OPERATORS).map(([name, { takes, expected }]) => [
    name,
    {
      description: `Takes ${expected}`,
      type: Object.entries(SAMPLES).flatMap(([type, sample]) => (takes(sample) ? type : [])),
    },
  ]);

const time = (description: string): Tree => ({
  description: `${description}: an ISO time with a zone, such as 2027-01-04T08:00:00Z`,
  type: "string",
  pattern: String.raw`^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$`,
});

const fieldSchemas = (): Record<keyof ConfigRule, Tree> => ({
  name: {
    description: "Unique in the list. It also decides which visitors fall within percent",
    type: "string",
    minLength: 1,
  },
  when: { description: "Attributes of the context, which must all hold", ...CONDITION },
  // No `multipleOf`, which validators compute in floating point.
  percent: {
    description: "The share of visitors, in steps of 0.01",
    type: "number",
    minimum: 0,
    maximum: 100,
  },
  by: { description: "The attribute that percent goes by", type: "string", minLength: 1, default: "id" },
  from: time("When the rule begins"),
  until: time("When the rule ends"),
  off: { description: "Pauses the rule", type: "boolean" },
  values: { description: "Keys, dotted or nested, and their values", $ref: "#", not: { required: [RULES] } },
});

/** What `$rules` adds to the JSON Schema of a config file. */
export const rulesSchema = (): Tree => ({
  properties: {
    [RULES]: {
      description: "Other values for some visitors. Each rule that matches applies, in order",
      type: ["array", "null"],
      maxItems: MAX_RULES,
      items: {
        type: "object",
        required: ["name", "values"],
        properties: fieldSchemas(),
        additionalProperties: false,
      },
    },
  },
  $defs: {
    "signalconf-condition": {
      type: "object",
      properties: {
        $and: { description: "All must hold", type: "array", items: CONDITION },
        $or: { description: "One must hold", type: "array", items: CONDITION },
        $not: { description: "Must not hold", ...CONDITION },
      },
      patternProperties: { "^[^$]": ATTRIBUTE },
      additionalProperties: false,
    },
    "signalconf-attribute": {
      description: "A value to equal, or operators",
      properties: { ...Object.fromEntries(operatorSchemas()), $not: ATTRIBUTE },
      patternProperties: { "^[^$]": {} },
      additionalProperties: false,
    },
  },
});
