const NOT_FOR_TEXT = /^(range|checkbox|radio|button|color|file)$/;

export function isTyping({target}: Event): boolean {
  if (target instanceof HTMLInputElement) return !NOT_FOR_TEXT.test(target.type);
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('textarea, select'));
}

/** Whether a dialog, or a control with a use of its own for the key, has it. */
export function isTaken(event: KeyboardEvent): boolean {
  return event.defaultPrevented || event.isComposing || !!document.querySelector('[role="dialog"]');
}

/** The letter that is pressed with Ctrl or ⌘. On a layout with other letters, it is the one at that place in the US. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return undefined;
  return (/^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
}
