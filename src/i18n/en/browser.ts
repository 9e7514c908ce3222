export const browserText = {
  close: 'Close',
  framed:
    'The course is shown inside another site. The work that you do here stays here: it may be missing if you open the course in a tab of its own.',
  ownTab: 'Open in its own tab, with my work',
  broughtAlong: 'Your work from the other site is now here too. From now on, use this tab.',
  notBroughtAlong:
    'The site around this page did not let your work through to a new tab. Copy all the text in this box. Then open the address below in a new tab, and paste it there.',
  notArrived: 'Your work did not arrive from the other site. Go back to it: it offers your work as text to copy.',
  workAsText: 'Your work, as text',
  fileMayBeRefused:
    'Did the file arrive in your downloads? If not, the site around this page has blocked it. Open the course in its own tab, and save it there.',
  fileArrived: 'It arrived',
  refused: {
    fullScreen: 'Full screen is not allowed here.',
    question: 'This needs a yes from you first, and the browser was not allowed to ask. Nothing was changed.',
    window: 'The browser blocked the notes window. Allow pop-ups for this site.',
    print: 'Printing is not allowed here.',
  },
  byOuterSite: 'The site around this page decides that. Open the course in its own tab, and try there.',
};

export const csvText = {
  form: 'Decimals in the spreadsheet',
  help: 'English Excel reads 1.5, with commas between cells. Danish Excel reads 1,5, with semicolons.',
  point: 'English: 1.5',
  comma: 'Danish: 1,5',
};
