const YES = /^(true|1|yes|on|wahr|vrai)$/i;
const NO = /^(false|0|no|off|falsch|faux)$/i;

/** Undefined if the text says neither. */
export function truthIn(text: string): boolean | undefined {
  return YES.test(text) ? true : NO.test(text) ? false : undefined;
}

const LATENT = /^(y|x|[✓✔☑]\ufe0f?|1[.,]0+|ja?|oui|s[iíì]|sim|да|是|latente?|dormant|hidden|unrevealed)$/i;
const EVIDENT = /^(n|☐|0[.,]0+|nein|non|nee|não|нет|否|evident|revealed|not latent)$/i;

/** Whether a cell or an attribute says that a fault is latent. Undefined if it says neither. */
export function latencyIn(text: string): boolean | undefined {
  return truthIn(text) ?? (LATENT.test(text) ? true : EVIDENT.test(text) ? false : undefined);
}
