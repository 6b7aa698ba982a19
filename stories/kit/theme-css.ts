/** The rule that gives a form these tokens. Colours chosen for a light or a dark page keep their scheme. */
export function themeCss(tokens: Record<string, string | undefined>, colorScheme: string): string {
  const properties = { ...(colorScheme !== 'light dark' && { 'color-scheme': colorScheme }), ...tokens };
  const lines = Object.entries(properties).flatMap(([name, value]) =>
    value?.trim() ? [`  ${name}: ${value.trim()};`] : [],
  );
  return ['.my-theme {', ...lines, '}'].join('\n');
}
