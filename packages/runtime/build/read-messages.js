// This runs in the page. list-messages.js writes what it reads, and copies this function into the script.

/**
 * Messages, from a line of `key|text` or `key|one|other` for each. A key with no dot has the same
 * beginning as the one before it, up to that one's last dot.
 */
export function readMessages(list) {
  const messages = {};
  let key = '';
  for (const line of list.split('\n')) {
    const [name, one, other] = line.split('|');
    key = name.includes('.') ? name : key.slice(0, key.lastIndexOf('.') + 1) + name;
    messages[key] = other ? { one, other } : one;
  }
  return messages;
}
