const NOT_FOR_TEXT = /^(range|checkbox|radio|button|color|file)$/;

export function isTyping({target}: Event): boolean {
  if (target instanceof HTMLInputElement) return !NOT_FOR_TEXT.test(target.type);
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('textarea, select'));
}

/** Whether a dialog, or a control with a use of its own for the key, has it. */
export function isTaken(event: KeyboardEvent): boolean {
  return event.defaultPrevented || event.isComposing || !!document.querySelector('[role="dialog"]');
}
