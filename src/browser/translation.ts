/*
 * A browser that translates a page swaps each text node for `<font>` elements. Preact goes on writing to the node that
 * was taken out, so a counter freezes and old messages stay. Here that node is put back, empty, beside its translation.
 * When it is next written to or removed, the translation goes, and the browser translates the new text.
 */

interface Translated {
  text: string;
  standIns: Node[];
}

const translated = new WeakMap<Node, Translated>();
const originals = new WeakMap<Node, Text>();

export function keepTranslatedTextLive(root: Node): void {
  const onWrites = (records: MutationRecord[]): void => {
    for (const { target } of records) dropTranslation(target);
  };
  const writes = new MutationObserver(onWrites);
  new MutationObserver((records) => {
    onWrites(writes.takeRecords());
    for (const [index, record] of records.entries()) {
      for (const node of record.removedNodes) {
        if (translated.has(node) && !node.isConnected) dropTranslation(node);
        else if (originals.has(node)) showOriginal(node, record.addedNodes);
        else if (node instanceof Text && !node.isConnected) {
          // The translation is put in by the same change, or by the one just before.
          const near = [records[index - 1], record].flatMap((one) =>
            one?.target === record.target ? [...one.addedNodes] : [],
          );
          const standIns = near.filter(
            (added) => added.nodeName === 'FONT' && added.isConnected && !originals.has(added),
          );
          if (standIns.length > 0) writes.observe(putBack(node, standIns), { characterData: true });
        }
      }
    }
    // What is left are the writes made here.
    writes.takeRecords();
  }).observe(root, { childList: true, subtree: true });
}

function putBack(original: Text, standIns: Node[]): Text {
  translated.set(original, { text: original.data, standIns });
  for (const standIn of standIns) originals.set(standIn, original);
  original.data = '';
  (standIns[0] as ChildNode).before(original);
  return original;
}

function dropTranslation(original: Node): void {
  for (const standIn of translated.get(original)?.standIns ?? []) {
    originals.delete(standIn);
    standIn.parentNode?.removeChild(standIn);
  }
  translated.delete(original);
}

/** The translator has taken its own element away again: the reader asked for the original, or for another language. */
function showOriginal(standIn: Node, replacements: NodeList): void {
  const original = originals.get(standIn);
  const { text = '' } = (original && translated.get(original)) ?? {};
  if (!original) return;
  dropTranslation(original);
  for (const node of replacements) if (node !== original) node.parentNode?.removeChild(node);
  original.data = text;
}
