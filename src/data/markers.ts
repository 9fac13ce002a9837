/** What a custom command returns to leave its position as it has set it. */
export const SKIP = { '`$SKIP`': true }

/** What to give `setpath`, or to return from a custom command, to remove a value. */
export const DELETE = { '`$DELETE`': true }
