/** Its dialogs hear Escape at the window, perhaps before us, unless the target has this attribute. */
export const MANTINE_IGNORES_KEYS = 'data-mantine-stop-propagation';
