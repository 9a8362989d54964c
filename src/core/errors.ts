/** The user's input is at fault. The message names the cause and the place, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A strategy broke a rule of the model. */
export class RuleError extends Error {
  override name = 'RuleError';
}

/** The work would outgrow its allowance of memory or steps. */
export class LimitError extends Error {
  override name = 'LimitError';
}
