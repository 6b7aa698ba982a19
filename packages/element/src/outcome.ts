/** `issues` are the server's refusal. The others are codes of what to say. */
export type Outcome = { issues: unknown[] } | 'element_thanks' | 'element_sent_before' | 'element_closed';
