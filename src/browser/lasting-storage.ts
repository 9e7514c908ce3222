const ASKED = 'schooling:asked-to-last';

/** Asks the browser not to clear this site's storage by itself. Firefox puts that to the reader, so once a tab is enough. */
export async function askForLastingStorage(): Promise<void> {
  try {
    if (sessionStorage.getItem(ASKED)) return;
    sessionStorage.setItem(ASKED, 'yes');
    await navigator.storage.persist();
  } catch {
    // Over plain http there is no one to ask. “Your work” says that nothing has been promised.
  }
}

export async function isStorageLasting(): Promise<boolean> {
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}
